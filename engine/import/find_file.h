#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace bspwalk {

/// The regular file that a model in `folder` means by `reference`. The reference may have
/// backslashes, percent escapes, the wrong case or the other Unicode form, or be a path on another
/// machine: then ever shorter ends of it are tried in `folder`. A reader must find every file
/// but its first by this, which tells the SearchLog.
std::optional<std::filesystem::path> find_file(const std::filesystem::path& folder,
                                               std::string_view reference);

/// `name` up to a # after a blank, which may be the start of a comment or a part of the name.
std::string_view without_comment(std::string_view name);

std::string without_percent_escapes(std::string_view text);

}  // namespace bspwalk
