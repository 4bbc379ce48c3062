// What the OBJ, OFF, PLY and STL readers have in common.

#include <fmt/core.h>

#include <glm/gtc/quaternion.hpp>

#include "bsp/build.h"
#include "bsp/splitter.h"
#include "bsp/trace.h"
#include "support/model_files.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
  return text;
}

template <class Unit>
std::string widened(std::string_view text, std::endian order, bool mark) {
  std::string bytes = mark ? packed(order, Unit{0xFEFF}) : "";
  for (const char c : text) bytes += packed(order, static_cast<Unit>(c));
  return bytes;
}

/// A triangle of area 3 with a corner at x = 1.5.
struct Sample {
  std::string name;
  std::string text;
  int line_of_corner;
};

class TextFormat : public ModelFileTest, public ::testing::WithParamInterface<Sample> {
 protected:
  void expect_read(const std::string& bytes) const {
    SCOPED_TRACE(bytes.substr(0, 200));
    const Scene scene = load(name, bytes);
    EXPECT_EQ(total_area(scene), 3);
    EXPECT_THAT(scene.warnings, IsEmpty());
  }

  const std::string name = GetParam().name;
  const std::string text = GetParam().text;
};

TEST_P(TextFormat, ReadsAnyEncoding) {
  expect_read("\xEF\xBB\xBF" + text);
  expect_read("# caf\xE9\n" + text);
  for (const std::endian order : {std::endian::little, std::endian::big}) {
    for (const bool mark : {false, true}) {
      expect_read(widened<char16_t>(text, order, mark));
      expect_read(widened<char32_t>(text, order, mark));
    }
  }
}

TEST_P(TextFormat, ReadsAnyLayout) {
  for (const char* end : {"\r\n", "\r", "\r\r\n", "\n\n \t", " # a\\\n", "#a\n# b\n"}) {
    expect_read(replaced(text, "\n", end));
  }
  expect_read(replaced(text, " ", " \t"));
  expect_read(replaced(text, " ", "\xC2\xA0"));
  expect_read(text + std::string(100, '\0') + "\x1A");
  std::string upper = text;
  for (char& c : upper) c = static_cast<char>(std::toupper(c));
  expect_read(upper);
}

TEST_P(TextFormat, ReadsLinesThatCrossTheBuffersEnd) {
  expect_read(replaced(text, " ", std::string(40'001, ' ')));
  expect_read(widened<char16_t>(replaced(text, "\n", std::string(40'001, ' ') + "\r\n"),
                                std::endian::little, true));
}

TEST_P(TextFormat, ReadsAnySpellingOfANumber) {
  for (const char* number : {"+1.5", "15E-1", ".15e+01", "1.5D0", "01.50"}) {
    expect_read(replaced(text, "1.5", number));
  }
  const Scene scene = load(name, replaced(text, "1.5", "1,5"));
  EXPECT_EQ(total_area(scene), 3);
  EXPECT_THAT(scene.warnings, ElementsAre(HasSubstr("decimal comma")));
}

TEST_P(TextFormat, NamesTheLineOfABadCoordinate) {
  const auto names = [&](const char* cause) {
    return AllOf(HasSubstr(fmt::format("{}: line {}: ", name, GetParam().line_of_corner)),
                 HasSubstr(cause));
  };
  const std::string windows = replaced(text, "\n", "\r\n");
  for (const char* number : {"nan", "-inf", "1e999", "1.#QNAN", "-1.#IND00"}) {
    EXPECT_THAT(refusal(name, replaced(windows, "1.5", number)), HasSubstr("not a finite number"));
  }
  EXPECT_THAT(refusal(name, replaced(text, "1.5", "1.5cm")), names("\"1.5cm\" is not a number"));
  EXPECT_THAT(refusal(name, replaced(text, "1.5", "1,")), names("commas"));
}

TEST_P(TextFormat, IsNeverCutOffSilently) {
  for (std::size_t size = 1; size < text.size(); ++size) {
    if (!refusal(name, text.substr(0, size)).empty()) continue;
    EXPECT_EQ(total_area(load(name, text.substr(0, size))), 3) << size;
  }
}

TEST_P(TextFormat, CanBeCancelled) {
  Progress progress;
  progress.cancel();
  EXPECT_THROW(import_scene(folder.write(name, text), progress), Cancelled);
}

INSTANTIATE_TEST_SUITE_P(
    Readers, TextFormat,
    ::testing::Values(
        Sample{"a.OBJ", "v 0 0 0\nv 1.5 0 0\nv 0 4 0\nf 1 2 3\n", 2},
        Sample{"a.Off", "OFF\n3 1 0\n0 0 0\n1.5 0 0\n0 4 0\n3 0 1 2\n", 4},
        Sample{"a.ply",
               "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
               "property float z\nelement face 1\nproperty list uchar int vertex_indices\n"
               "end_header\n0 0 0\n1.5 0 0\n0 4 0\n3 0 1 2\n",
               11},
        Sample{"a.STL",
               "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\n"
               "vertex 0 4 0\nendloop\nendfacet\nendsolid a\n",
               5}),
    [](const auto& sample) { return sample.param.name.substr(2); });

/// A square of ground with a small square plate over it, turned and moved, as an OBJ file.
struct Plate {
  double side = 10;
  double height = 0;
  double turn = 0;
  Point offset{0};
  std::string format = "{}";
  bool floats = false;

  std::string obj() const {
    const glm::dquat rotation = glm::angleAxis(turn, glm::normalize(Vector(1, 2, 3)));
    std::string text;
    for (const Point corner : {Point(side / 2, side / 2, 0), Point(side / 8, side / 8, height)}) {
      for (const Point sign : {Point(1), Point(-1, 1, 1), Point(-1, -1, 1), Point(1, -1, 1)}) {
        const Point point = rotation * (corner * sign) + offset;
        text += "v";
        for (int axis = 0; axis < 3; ++axis) {
          const auto single = static_cast<float>(point[axis]);
          text += " " + (floats ? fmt::format(fmt::runtime(format), single)
                                : fmt::format(fmt::runtime(format), point[axis]));
        }
        text += "\n";
      }
    }
    return text + "f 1 2 3 4\nf 5 6 7 8\n";
  }
};

class Precisions : public ModelFileTest {
 protected:
  /// The planes that the tree needs for the two squares, which must both stay whole.
  std::size_t planes(const Plate& plate) const {
    const Scene scene = load("a.obj", plate.obj());
    EXPECT_EQ(scene.mesh.polygons.size(), 2U) << plate.obj();
    return build_tree(scene, {.splitter = "first"}).nodes.size();
  }
};

TEST_F(Precisions, ATurnedDecalStaysCoplanarHoweverItIsRounded) {
  for (int step = 1; step <= 20; ++step) {
    const double turn = 0.31 * step;
    const Point offset(3 * step, -7, 0.4);
    for (const char* format : {"{:.6f}", "{:.7g}", "{:.6e}", "{:.9g}", "{:.17g}", "{}"}) {
      for (const bool floats : {false, true}) {
        const Plate plate{.turn = turn, .offset = offset, .format = format, .floats = floats};
        EXPECT_EQ(planes(plate), 1U) << plate.obj();
      }
    }
    for (const char* format : {"{:.3f}", "{:.4f}", "{:g}"}) {
      const Plate plate{.side = 200, .turn = turn, .offset = offset, .format = format};
      EXPECT_EQ(planes(plate), 1U) << plate.obj();
    }
  }
}

/// Upright squares of these sides, turned as one, each `gap` behind the one before.
std::string layered_wall(std::span<const double> sides, double gap, const glm::dquat& turn,
                         bool in_triangles) {
  std::string text;
  double depth = 0;
  for (const double side : sides) {
    for (const Point& corner : square_at(depth, side / 2)) {
      const Point point = turn * corner + Vector(0.1234, 0.4567, 0.2345);
      text += fmt::format("v {:.3f} {:.3f} {:.3f}\n", point.x, point.y, point.z);
    }
    text += in_triangles ? "f -4 -3 -2\nf -4 -2 -1\n" : "f -4 -3 -2 -1\n";
    depth -= gap;
  }
  return text;
}

TEST_F(Precisions, LayersOnASlantedWallKeepTheirOrderInThreeDecimals) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const glm::dquat turn = glm::angleAxis(random.between(0.1, 3), random_direction(random));
    const double size = round % 3 == 0 ? 1 : 4;
    const std::array sides{size, size / 2, size / 10};
    const Vector normal = turn * Vector(0, 0, 1);
    for (const double gap : {0.0, 0.004}) {
      const std::string text = layered_wall(sides, gap, turn, round % 2 == 0);
      const Scene scene = load("a.obj", text);
      for (const Splitter& splitter : splitters()) {
        const Tree tree = build_tree(scene, {.splitter = std::string(splitter.name)});
        const Point eye = turn * Vector(0.01, 0.03, 1) + Vector(0.1234, 0.4567, 0.2345);
        const auto hit = trace(scene, tree, {scene.to_local(eye), -normal});
        const Index seen = tree.mesh.polygons[hit.value_or(Hit()).fragment].source;
        EXPECT_EQ(scene.mesh.polygons[seen].source / (round % 2 == 0 ? 2 : 1), gap > 0 ? 0 : 2)
            << splitter.name << "\n"
            << text;
      }
    }
  }
}

TEST_F(Precisions, AMillimetreStillPartsLevelFacesInThreeDecimals) {
  EXPECT_EQ(planes({4.246, 0.001, 0, {0.111, 0.333, 1.234}, "{:.3f}"}), 2U);
}

TEST_F(Precisions, RoundNumbersElsewhereDoNotHideRounding) {
  std::string text = Plate{.side = 200, .turn = 0.7, .format = "{:.3f}"}.obj();
  for (int i = 0; i < 100; ++i) text += "v 1 2 3\n";
  EXPECT_EQ(load("a.obj", text).mesh.polygons.size(), 2U);
}

TEST_F(Precisions, ACentimetrePlateStaysAboveTwoHundredKilometresOfGround) {
  for (const char* format : {"{}", "{:.6f}", "{:.17g}"}) {
    for (const double turn : {0.0, 0.7}) {
      for (const Point offset : {Point(0), Point(0, 0, 100), Point(500000.25, 5000000.75, 1200)}) {
        const Plate plate{200'000, 0.01, turn, offset, format};
        EXPECT_EQ(planes(plate), 2U) << plate.obj();
      }
    }
  }
}

TEST_F(Precisions, MapCoordinatesAndMicroscopicModelsSurvive) {
  for (const Plate& plate : {Plate{0.4, 0.001, 0.7, {500000.1, 5000000.1, 20}},
                             Plate{0.4, 0.001, 0, {500000.1, 5000000.1, 20}, "{:.3f}"},
                             Plate{4e-9, 1e-11, 0.7, Point(0), "{:.6e}"}}) {
    EXPECT_EQ(planes(plate), 2U) << plate.obj();
    EXPECT_NEAR(total_area(load("a.obj", plate.obj())) / (plate.side * plate.side), 17.0 / 16,
                1e-5);
  }
}

}  // namespace
}  // namespace bspwalk::testing
