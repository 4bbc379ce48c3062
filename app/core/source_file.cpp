#include "core/source_file.h"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <sstream>

#include "base/files.h"

namespace bspwalk {
namespace {

/// In lower case.
std::string end_of_file(const SourceFile& file) {
  std::string bytes(std::min<std::uintmax_t>(file.size, 4096), '\0');
  std::ifstream stream(file.path, std::ios::binary);
  stream.seekg(-std::ssize(bytes), std::ios::end).read(bytes.data(), std::ssize(bytes));
  return ascii_lower_case(bytes);
}

/// An OBJ file has no count and no last word, but its vertices come before the faces that use them.
bool ends_with_faces(const std::string& text) {
  const auto last = [&](const char* start) { return text.rfind(start) + 1; };
  return std::max({last("\nv "), last("\nvn "), last("\nvt "), last("\nusemtl ")}) <=
         std::max({last("\nf "), last("\nl "), last("\np ")});
}

/// A last line that lacks its line break will do if it is a comment, or a face whose last corner is
/// no shorter than its first.
bool ends_with_a_whole_line(const std::string& text) {
  std::istringstream line(text.substr(text.rfind('\n') + 1));
  const std::vector<std::string> words{std::istream_iterator<std::string>(line), {}};
  if (words.empty() || words[0].starts_with('#')) return true;
  return words[0] == "f" && words.size() > 3 && words.back().size() >= words[1].size();
}

bool has_its_end(const SourceFile& file) {
  if (file.size == 0) return false;
  const std::string extension = extension_of(file.path);
  const std::string end = end_of_file(file);
  const auto has = [&](const char* word) { return end.find(word) != std::string::npos; };
  if (extension == ".ifc") return has("end-iso-10303-21");
  if (extension == ".dxf") return has("eof");
  if (extension == ".stl") return has("endsolid") || !(has("vertex") || has("facet"));
  if (extension == ".obj") return ends_with_faces(end) && ends_with_a_whole_line(end);
  const bool is_in_lines =
      extension == ".mtl" || extension == ".off" || extension == ".ac" || extension == ".wrl";
  return !is_in_lines || end.ends_with('\n');
}

}  // namespace

SourceFile SourceFile::now() const {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) return {path};
  SourceFile file{path, std::filesystem::file_size(path, error),
                  std::filesystem::last_write_time(path, error)};
  file.ends_well = file.size == size && file.changed == changed ? ends_well : has_its_end(file);
  return file;
}

std::vector<SourceFile> source_files(std::span<const std::string> models) {
  std::vector<SourceFile> files;
  for (const std::string& model : models) {
    std::error_code ignored;
    std::filesystem::path path = std::filesystem::absolute(model, ignored);
    files.push_back(SourceFile{path}.now());
    const std::string extension = extension_of(path);
    if (extension != ".obj" && extension != ".gltf") continue;
    files.push_back(
        SourceFile{path.replace_extension(extension == ".obj" ? ".mtl" : ".bin")}.now());
  }
  return files;
}

}  // namespace bspwalk
