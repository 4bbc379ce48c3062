// What std::filesystem cannot ask or do.

#pragma once

#include <cstdio>
#include <filesystem>
#include <system_error>

namespace bspwalk {

/// Whether this user may make files in `folder`.
bool can_write_in(const std::filesystem::path& folder);

/// Whether there is a file that this user may not write, or that no one may: root respects that.
bool is_read_only(const std::filesystem::path& file);

/// Waits until the contents of a file, or the names in a folder, are on the disk.
std::error_code sync_to_disk(const std::filesystem::path& path);
std::error_code sync_to_disk(std::FILE* file);

/// Whether a program has the file open for writing. False also if the system will not say.
bool is_being_written(const std::filesystem::path& file);

/// A new file in `folder` that has no name, and so is gone if the program ends first. Null if the
/// file system has none such.
std::FILE* open_unnamed(const std::filesystem::path& folder);
std::error_code give_name(std::FILE* unnamed, const std::filesystem::path& path);

/// The file that this program was started from.
std::filesystem::path program_file();

bool is_terminal(std::FILE* stream);

}  // namespace bspwalk
