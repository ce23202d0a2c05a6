// SPDX-License-Identifier: MIT
// reports.sh adds this to a page. It uses the page as a reader would, and logs what it then sees.
addEventListener("load", () => {
    const find = selector => document.querySelector(selector);
    const all = selector => [...document.querySelectorAll(selector)];
    const seen = [];
    const see = (what, ...values) => seen.push(`${what}: ${values.join("|")}`);
    const texts = selector => all(selector).map(element => element.textContent);
    const shown = () => all("img:not([hidden])").map(image => image.alt);

    see("names", ...texts(".name"));
    see("messages", ...texts(".message"));
    see("markup", all("b").length, all("script").length);
    see("fetched", performance.getEntriesByType("resource").length, all("[href], [src]:not([src^='data:'])").length);
    see("measured", ...texts(".measured g text"));
    see("differs", ...texts(".timing g.differs text"));

    const stage = find(".stage");
    const box = () => stage.getBoundingClientRect();
    const point = (x, y) => {
        const zoom = box().width / find("img").naturalWidth;
        stage.dispatchEvent(new PointerEvent("pointermove", {
            clientX: box().left + (x + 0.5) * zoom, clientY: box().top + (y + 0.5) * zoom}));
        return texts(".readout span");
    };
    if (find(".wipe")) {
        const slider = find(".wipe input");
        slider.value = 16;
        slider.dispatchEvent(new Event("input"));
        see("slider", ...shown(), find("img.expected").style.clipPath);
        find("button.first").click();
        see("first", box().width, ...texts(".readout span"));
        find("button.in").click();
        see("zoomed", box().width, getComputedStyle(find("img")).imageRendering, ...point(63, 47));
        find("button.difference").click();
        see("difference", ...shown());
    }
    document.documentElement.replaceChildren(`\n${seen.join("\n")}\n`);
});
