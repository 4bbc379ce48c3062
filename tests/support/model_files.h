#pragma once

#include <gmock/gmock.h>
#include <zip.h>

#include <algorithm>
#include <bit>

#include "import/import.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {

/// The fixture of tests that write a model and import it.
class ModelFileTest : public ::testing::Test {
 protected:
  Scene load(const std::string& name, std::string_view bytes) const {
    Progress progress;
    return import_scene(folder.write(name, bytes), progress);
  }

  /// The message with which the file is refused.
  std::string refusal(const std::string& name, std::string_view bytes) const {
    try {
      load(name, bytes);
    } catch (const FileError& error) {
      return error.what();
    }
    return "";
  }

  std::string zipped(const std::vector<std::pair<std::string, std::string>>& files) const {
    const std::string path = folder.write("made.zip", "");
    zip_t* archive = zip_open(path.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : files) {
      zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0),
                   0);
    }
    zip_close(archive);
    return folder.read("made.zip");
  }

  TemporaryFolder folder;
};

inline double total_area(const Scene& scene) {
  double area = 0;
  for (Index i = 0; i < count_of(scene.mesh.polygons); ++i) area += area_of(scene.mesh, i);
  return area;
}

inline const Vertex& corner_of(const Scene& scene, Index polygon, Index corner = 0) {
  return scene.mesh.vertices[scene.mesh.corners_of(polygon)[corner].vertex];
}

/// ASCII text, with a byte-order mark.
inline std::string as_utf16(std::string_view text) {
  std::string wide = "\xFF\xFE";
  for (const char c : text) wide += {c, '\0'};
  return wide;
}

template <class... Values>
std::string packed(std::endian order, Values... values) {
  const auto bytes_of = [&](auto value) {
    std::string bytes(reinterpret_cast<const char*>(&value), sizeof(value));
    if (order != std::endian::native) std::ranges::reverse(bytes);
    return bytes;
  };
  return (bytes_of(values) + ...);
}

}  // namespace bspwalk::testing
