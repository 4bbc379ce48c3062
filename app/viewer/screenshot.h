#pragma once

#include <filesystem>
#include <functional>

#include "image/image.h"
#include "viewer/notices.h"

namespace bspwalk {

/// Writes the first of bspwalk-001.png, bspwalk-002.png, … that the working folder does not have,
/// and returns its name. Throws FileError.
std::filesystem::path save_screenshot(const Image& picture);
/// The same for any kind of file.
std::filesystem::path save_under_new_name(std::string_view bytes, std::string_view extension);
/// Tells the user the name that `save` returns, or the Error that it throws.
void save_and_tell(Notices& notices, const std::function<std::filesystem::path()>& save);

}  // namespace bspwalk
