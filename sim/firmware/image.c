// SPDX-License-Identifier: MIT
// Reads an ELF file or a flat binary.
#include "firmware/soc.h"

#include "base/file.h"
#include "base/memory.h"

#include <ctype.h>
#include <elf.h>
#include <inttypes.h>
#include <string.h>

enum { LIMIT_MIB = 64 };

static const char *const damaged = "the ELF file is cut short or damaged: build it again";

static bool fits(uint64_t bytes, const tv_soc_system *system, tv_error *error) {
    return bytes <= system->ram_bytes ||
           tv_fail(error, "the firmware is too big: it needs %" PRIu64 " bytes, and %s has %u",
                   bytes, system->ram_name, system->ram_bytes);
}

static void pad_to(tv_buffer *image, size_t size) {
    while (image->size < size)
        tv_buffer_append(image, "", 1);
}

static bool take(const tv_buffer *file, uint64_t offset, void *to, size_t size, tv_error *error) {
    if (offset + size > file->size)
        return tv_fail(error, "%s", damaged);
    memcpy(to, file->data + offset, size);
    return true;
}

static bool suits_cpu(const Elf32_Ehdr *header, tv_error *error) {
    const char *advice = "build it with -march=rv32im -mabi=ilp32";
    if (header->e_machine != EM_RISCV || header->e_ident[EI_CLASS] != ELFCLASS32)
        return tv_fail(error, "the ELF file is not for 32-bit RISC-V: %s", advice);
    if (header->e_flags & (EF_RISCV_RVC | EF_RISCV_FLOAT_ABI))
        return tv_fail(error, "the CPU has no compressed or floating-point instructions: %s",
                       advice);
    if (header->e_type != ET_EXEC)
        return tv_fail(error, "the ELF file is not a linked program: link it with tb/soc/link.ld");
    if (header->e_entry != 0)
        return tv_fail(
            error,
            "the program starts at 0x%08X, but the CPU starts at 0: link it with tb/soc/link.ld",
            header->e_entry);
    return true;
}

static bool load_segment(const tv_buffer *file, const Elf32_Phdr *segment,
                         const tv_soc_system *system, tv_image *image, tv_error *error) {
    const uint64_t start = segment->p_paddr;
    if (!fits(start + TV_MAX(segment->p_memsz, segment->p_filesz), system, error))
        return false;
    if (segment->p_filesz == 0)
        return true;
    if (start == 0 && !(segment->p_flags & PF_W))
        image->read_only = segment->p_filesz;
    pad_to(&image->bytes, start + segment->p_filesz);
    return take(file, segment->p_offset, image->bytes.data + start, segment->p_filesz, error);
}

static bool load_elf(const tv_buffer *file, const tv_soc_system *system, tv_image *image,
                     tv_error *error) {
    Elf32_Ehdr header = {0};
    if (!take(file, 0, &header, sizeof header, error) || !suits_cpu(&header, error))
        return false;
    for (uint64_t i = 0; i < header.e_phnum; i++) {
        Elf32_Phdr segment = {0};
        if (!take(file, header.e_phoff + i * header.e_phentsize, &segment, sizeof segment, error) ||
            (segment.p_type == PT_LOAD && !load_segment(file, &segment, system, image, error)))
            return false;
    }
    return true;
}

static bool is_text(const tv_buffer *file) {
    for (size_t i = 0; i < file->size; i++)
        if (iscntrl((unsigned char)file->data[i]) && !isspace((unsigned char)file->data[i]))
            return false;
    return file->size > 0;
}

static bool load_binary(const tv_buffer *file, const tv_soc_system *system, tv_image *image,
                        tv_error *error) {
    if (is_text(file))
        return tv_fail(error, "this is text: give C (.c), assembly (.S), an ELF file or a binary");
    tv_buffer_append(&image->bytes, file->data, file->size);
    return fits(file->size, system, error);
}

bool tv_firmware_load(const char *path, const char *name, const tv_soc_system *system,
                      tv_image *image, tv_error *error) {
    tv_buffer file = {0};
    tv_buffer_append(&file, "", 0);
    bool loaded = tv_file_read(path, LIMIT_MIB, &file, error);
    if (loaded) {
        const bool is_elf = strncmp(file.data, ELFMAG, SELFMAG) == 0;
        loaded = (is_elf ? load_elf : load_binary)(&file, system, image, error) &&
                 (image->bytes.size > 0 || tv_fail(error, "the firmware is empty"));
        if (!loaded)
            tv_fail_within(error, "%s: ", name);
    }
    pad_to(&image->bytes, (image->bytes.size + TV_LANES - 1) / TV_LANES * TV_LANES);
    tv_buffer_free(&file);
    return loaded;
}
