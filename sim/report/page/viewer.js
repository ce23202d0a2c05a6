// SPDX-License-Identifier: MIT
// Makes a viewer of each verdict's pictures: a slider, zoom, and the colours under the pointer.
"use strict";

const ZOOMS = [0.125, 0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const PORT_HEIGHT = 638;
const CLOSE_UP = 12;

function add(parent, tag, className = "", textContent = "") {
    return parent.appendChild(Object.assign(document.createElement(tag), {className, textContent}));
}

function addButton(parent, className, text, onclick, title = "") {
    return Object.assign(add(parent, "button", className, text), {onclick, title});
}

function pixelsOf(image) {
    const {naturalWidth: width, naturalHeight: height} = image;
    const context = Object.assign(document.createElement("canvas"), {width, height}).getContext("2d");
    context.drawImage(image, 0, 0);
    return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
}

function colourAt(pixels, index) {
    const channels = [...new Uint8Array(pixels.buffer, 4 * index, 3)];
    return "#" + channels.map(level => level.toString(16).padStart(2, "0")).join("").toUpperCase();
}

class Viewer {
    constructor(gallery) {
        this.images = Object.fromEntries([...gallery.children].map(image => [image.className, image]));
        const {actual, expected} = this.images;
        this.width = actual.naturalWidth;
        this.height = actual.naturalHeight;
        this.pixels = {...(expected && {expected: pixelsOf(expected)}), actual: pixelsOf(actual)};

        const tools = add(gallery, "div", "tools");
        this.port = add(gallery, "div", "port");
        this.stage = add(this.port, "div", "stage");
        this.stage.append(...Object.values(this.images));
        this.readout = add(gallery, "div", "readout", "Point at a pixel for its place and colour.");
        this.stage.onpointermove = this.stage.onpointerdown = event => this.tell(...this.pixelUnder(event));
        this.stage.ondblclick = event => this.closeUp(...this.pixelUnder(event));

        if (expected)
            this.addViews(tools);
        this.addZoom(tools);
        if (expected)
            this.addComparison(tools);
        this.fit();
    }

    addViews(tools) {
        const group = add(tools, "div", "group");
        this.views = ["slider", "expected", "actual", "difference"]
            .filter(view => view == "slider" || this.images[view])
            .map(view => addButton(group, view, view[0].toUpperCase() + view.slice(1), () => this.show(view)));
    }

    addZoom(tools) {
        const group = add(tools, "div", "group");
        const step = by => this.zoomTo(ZOOMS[ZOOMS.indexOf(this.zoom) + by] ?? this.zoom);
        addButton(group, "out", "−", () => step(-1), "Zoom out");
        this.factor = add(group, "output", "factor");
        addButton(group, "in", "+", () => step(1), "Zoom in");
        addButton(group, "fit", "Fit", () => this.fit());
    }

    addComparison(tools) {
        const first = this.pixels.actual.findIndex((pixel, i) => pixel != this.pixels.expected[i]);
        if (first >= 0)
            addButton(add(tools, "div", "group"), "first", "First difference",
                      () => this.closeUp(first % this.width, Math.floor(first / this.width)));
        this.wipe = add(tools, "label", "wipe", "expected");
        this.slider = Object.assign(add(this.wipe, "input"), {type: "range", min: 0, max: this.width});
        this.slider.value = this.width / 2;
        this.slider.oninput = () => this.show("slider");
        this.wipe.append("actual");
        this.divider = add(this.stage, "div", "divider");
        this.show("slider");
    }

    // Under the slider, the expected picture lies on the actual one, to the left of the divider.
    show(view) {
        const slides = view == "slider";
        const share = 100 * this.slider.value / this.width;
        for (const [name, image] of Object.entries(this.images))
            image.hidden = slides ? name == "difference" : name != view;
        for (const button of this.views)
            button.setAttribute("aria-pressed", button.className == view);
        this.images.expected.style.clipPath = slides ? `inset(0 ${100 - share}% 0 0)` : "";
        this.divider.style.left = `${share}%`;
        this.divider.hidden = this.wipe.hidden = !slides;
    }

    fit() {
        const most = Math.min(this.port.clientWidth / this.width, PORT_HEIGHT / this.height);
        this.zoomTo(ZOOMS.findLast(zoom => zoom <= most) ?? ZOOMS[0]);
    }

    // Keeps the middle of the view where it is, unless another pixel is to be there.
    zoomTo(zoom, [x, y] = this.middle()) {
        this.zoom = zoom;
        this.factor.textContent = zoom < 1 ? `1/${1 / zoom}` : `${zoom}×`;
        this.stage.style.width = `${this.width * zoom}px`;
        this.stage.style.height = `${this.height * zoom}px`;
        this.port.scrollTo(x * zoom - this.port.clientWidth / 2, y * zoom - this.port.clientHeight / 2);
    }

    middle() {
        const {left, top} = this.port.getBoundingClientRect();
        return this.placeUnder({clientX: left + this.port.clientWidth / 2, clientY: top + this.port.clientHeight / 2});
    }

    placeUnder({clientX, clientY}) {
        const {left, top} = this.stage.getBoundingClientRect();
        return [(clientX - left) / this.zoom, (clientY - top) / this.zoom];
    }

    pixelUnder(event) {
        const sizes = [this.width, this.height];
        return this.placeUnder(event).map((at, axis) => Math.max(0, Math.min(Math.floor(at), sizes[axis] - 1)));
    }

    // The marker is an outline, so it lies around the pixel and never on it.
    closeUp(x, y) {
        this.marker ??= add(this.stage, "div", "marker");
        Object.assign(this.marker.style, {
            left: `${100 * x / this.width}%`, width: `${100 / this.width}%`,
            top: `${100 * y / this.height}%`, height: `${100 / this.height}%`,
        });
        this.zoomTo(Math.max(this.zoom, CLOSE_UP), [x + 0.5, y + 0.5]);
        this.tell(x, y);
    }

    tell(x, y) {
        const colours = Object.entries(this.pixels).map(([name, pixels]) => [name, colourAt(pixels, y * this.width + x)]);
        const differs = colours[0][1] != colours.at(-1)[1];
        this.readout.replaceChildren();
        add(this.readout, "span", "", `x=${x}, y=${y}`);
        for (const [name, colour] of colours) {
            const entry = add(this.readout, "span", differs ? "differs" : "");
            add(entry, "i").style.background = colour;
            entry.append(`${name} ${colour}`);
        }
    }
}

// A closed verdict has no size to fit to, and may never be looked at.
addEventListener("load", () => {
    for (const gallery of document.querySelectorAll(".gallery")) {
        const verdict = gallery.closest("details");
        if (verdict.open)
            new Viewer(gallery);
        else
            verdict.addEventListener("toggle", () => new Viewer(gallery), {once: true});
    }
});
