// What the tests of the readers ask of a scene.

#pragma once

#include <fmt/ranges.h>

#include "support/model_files.h"

namespace bspwalk::testing {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

template <class Value>
std::string bytes_of(const std::vector<Value>& values) {
  return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)};
}

/// One row of pixels as a TGA file, which unlike our PNGs has alpha.
inline std::string tga(const std::vector<Pixel>& row) {
  std::string file(18, '\0');
  file[2] = 2;
  file[12] = static_cast<char>(row.size());
  file[14] = 1;
  file[16] = 32;
  for (const Pixel pixel : row)
    file += bytes_of<std::uint8_t>({pixel.b, pixel.g, pixel.r, pixel.a});
  return file;
}

MATCHER_P(IsNear, expected, "") {
  for (int i = 0; i < arg.length(); ++i) *result_listener << arg[i] << ' ';
  return glm::distance(arg, std::remove_cvref_t<decltype(arg)>(expected)) < 1e-3;
}

inline Box file_bounds(const Scene& scene) {
  return {scene.to_file(scene.bounds.low), scene.to_file(scene.bounds.high)};
}

inline const Material& first_material(const Scene& scene) {
  return scene.material_of(scene.mesh.polygons.at(0));
}

inline Vertex vertex_at(const Scene& scene, Point position) {
  return std::ranges::min(scene.mesh.vertices, {}, [&](const Vertex& vertex) {
    return glm::distance(scene.to_file(scene.mesh.points[vertex.point]), position);
  });
}

inline void expect_bounds(const Scene& scene, Point low, Point high) {
  EXPECT_THAT(file_bounds(scene).low, IsNear(low));
  EXPECT_THAT(file_bounds(scene).high, IsNear(high));
}

/// Each polygon's object and its material's sRGB colour and alpha, as "wall ff0000ff".
inline std::vector<std::string> paints_of(const Scene& scene) {
  std::vector<std::string> paints;
  for (const Polygon& polygon : scene.mesh.polygons) {
    const glm::vec4 color = scene.material_of(polygon).color;
    paints.push_back(scene.parts[polygon.part].object + ' ');
    for (int i = 0; i < 4; ++i) {
      paints.back() +=
          fmt::format("{:02x}", std::lround(255 * (i < 3 ? linear_to_srgb(color[i]) : color.a)));
    }
  }
  return paints;
}

/// Positive if a closed surface faces outward.
inline double enclosed_volume(const Scene& scene) {
  double volume = 0;
  for (Index i = 0; i < count_of(scene.mesh.polygons); ++i) {
    volume +=
        glm::dot(scene.planes[i].normal, centroid_of(scene.mesh, i)) * area_of(scene.mesh, i) / 3;
  }
  return volume;
}

/// `text` with the first `from` in it changed.
inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

class ReaderTest : public ModelFileTest {
 protected:
  /// Wherever the file is cut before `end`, it is refused with a cause.
  void expect_cuts_refused(const std::string& name, std::string_view bytes,
                           std::size_t end = std::string_view::npos) const {
    for (const double share : {0.15, 0.4, 0.7, 0.97}) {
      const auto size =
          static_cast<std::size_t>(share * static_cast<double>(std::min(end, bytes.size())));
      EXPECT_THAT(refusal(name, bytes.substr(0, size)),
                  AllOf(HasSubstr(name), HasSubstr("cut off")))
          << size;
    }
  }
};

}  // namespace bspwalk::testing
