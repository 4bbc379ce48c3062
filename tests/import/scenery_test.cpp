// What simulators and surveys bring: AC3D, their kinds of image, gaps and masts.

#include <ImfRgbaFile.h>

#include "import/images/texture_image.h"
#include "imported.h"
#include "support/program.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using Ac3d = ReaderTest;
using Images = ReaderTest;
using Surveys = ReaderTest;

std::string ac3d_roof(const std::string& properties, const std::string& flags = "0x10") {
  return fmt::format(
      "OBJECT poly\n{0}numvert 4\n0 0 0\n0 0 1\n1 1 0\n-1 1 0\nnumsurf 2\nSURF {1}\nmat 0\nrefs 3\n"
      "0 0 0\n1 1 0\n2 0 1\nSURF {1}\nmat 0\nrefs 3\n1 0 0\n0 0 0\n3 0 0\nkids 0\n",
      properties, flags);
}

const std::string ac3d_start =
    "AC3Db\nMATERIAL \"red #1\" rgb 1 0 0  amb 0 0 0  emis 0 0 0  spec 0 0 0  shi 1  trans 0.2\n";

TEST_F(Ac3d, NestedTurnsAreTheAxesOfEachObject) {
  const std::string text = ac3d_start +
                           "OBJECT group\nloc 10 0 0\nrot 0 1 0 -1 0 0 0 0 1\nkids 1\n" +
                           ac3d_roof("name \"A roof\"\ndata 15\nloc 9 9 9\nkids\n\nloc 2 0 0\n");
  for (const std::string& form : {text, as_utf16(text)}) {
    const Scene scene = load("a.ac", form);
    expect_bounds(scene, {9, 1, 0}, {10, 3, 1});
    EXPECT_THAT(paints_of(scene), ElementsAre("A roof ff0000cc", "A roof ff0000cc"));
    EXPECT_EQ(first_material(scene).name, "red #1");
    EXPECT_EQ(scene.groups.at(0).name, "ACGroup_0");
  }
  for (std::size_t size = 8; size + 2 < ac3d_roof("").size(); size += 7)
    EXPECT_NE(refusal("a.ac", ac3d_start + ac3d_roof("").substr(0, size)), "") << size;
}

TEST_F(Ac3d, SidesAndCreasesAreTheFiles) {
  const auto is_smooth = [&](const char* crease, const char* flags) {
    return vertex_at(load("a.ac", ac3d_start + ac3d_roof(crease, flags)), Point(0)).normal.y > 0.99;
  };
  EXPECT_TRUE(is_smooth("crease 95\n", "0x10"));
  EXPECT_FALSE(is_smooth("crease 85\n", "0x10"));
  EXPECT_FALSE(is_smooth("crease 95\n", "0x20"));
  EXPECT_TRUE(first_material(load("a.ac", ac3d_start + ac3d_roof(""))).one_sided);
  EXPECT_FALSE(first_material(load("a.ac", ac3d_start + ac3d_roof("", "0x30"))).one_sided);
}

TEST_F(Ac3d, TakesBlocksOfMaterialRepeatedTexturesAndHiddenObjects) {
  folder.write("a b.tga", tga({Pixel(255)}));
  const Scene scene = load(
      "a.ac", "AC3Dc\nMAT \"blue\"\nrgb 0 0 1\ndata 7\ntrans 1\nENDMAT\nOBJECT world\nkids 3\n" +
                  ac3d_roof("texture \"a b.tga\"\ntexrep 2 3\ntexoff 0.5 0\n") +
                  ac3d_roof("hidden\n"));
  EXPECT_THAT(paints_of(scene), ElementsAre("ACPoly_0 0000ffff", "ACPoly_0 0000ffff"));
  EXPECT_THAT(vertex_at(scene, {1, 1, 0}).uv, IsNear(Point2(0.5, -2)));
  EXPECT_THAT(scene.warnings, ElementsAre(HasSubstr("may be cut off")));
  EXPECT_THAT(refusal("a.ac", ac3d_start + replaced(ac3d_roof(""), "3 0 0", "4 0 0")),
              HasSubstr("line 21: a face uses a vertex that does not exist"));
}

TEST_F(Ac3d, ASubdividedCubeHasCatmullAndClarksCorners) {
  std::string vertices;
  std::string surfaces;
  int count = 0;
  for (const Ring& side : sides_of({Point(-1), Point(1)})) {
    surfaces += "SURF 0x10\nrefs 4\n";
    for (const Point point : side) {
      vertices += fmt::format("{} {} {}\n", point.x, point.y, point.z);
      surfaces += fmt::format("{} 0 0\n", count++);
    }
  }
  const Scene scene = load("a.ac", "AC3Db\nOBJECT poly\nsubdiv 1\nnumvert 24\n" + vertices +
                                       "numsurf 6\n" + surfaces + "kids 0\n");
  EXPECT_EQ(scene.face_count, 24);
  for (const Point point : {Point(5.0 / 9), Point(0.75, 0.75, 0), Point(1, 0, 0)})
    EXPECT_THAT(scene.mesh.points[vertex_at(scene, point).point], IsNear(point));
  EXPECT_GT(enclosed_volume(scene), 3);
}

TEST_F(Images, AreAsPillowWroteThem) {
  const Outcome outcome = run_command({"/usr/bin/python3", "-c", R"(
import sys
from PIL import Image
image = Image.frombytes("RGBA", (2, 2), bytes([255,0,0,255, 0,255,0,128, 0,0,255,255, 90,60,30,255]))
for name in "a.sgi", "a.dds", "a.tif": image.save(sys.argv[1] + "/" + name)
image.save(sys.argv[1] + "/deep.sgi", bpc=2)
image.save(sys.argv[1] + "/lzw.tif", compression="tiff_lzw")
)",
                                       folder.path()});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  for (const char* name : {"a.sgi", "deep.sgi", "a.dds", "a.tif", "lzw.tif"}) {
    const std::string bytes = folder.read(name);
    EXPECT_THAT(decode_texture(bytes).pixels,
                ElementsAre(Pixel(255, 0, 0, 255), Pixel(0, 255, 0, 128), Pixel(0, 0, 255, 255),
                            Pixel(90, 60, 30, 255)))
        << name;
    EXPECT_THROW(decode_texture(bytes.substr(0, bytes.size() * 9 / 10 - 12)), Error) << name;
  }
}

TEST_F(Images, SgiRunsAndDdsBlocksAreUnpacked) {
  using Half = std::uint16_t;
  std::string sgi =
      packed(std::endian::big, Half{474}, Half{0x101}, Half{2}, Half{3}, Half{1}, Half{1});
  sgi.resize(512);
  sgi += packed(std::endian::big, 520, 5) + "\x02\x07\x81\x09" + '\0';
  EXPECT_THAT(decode_texture(sgi).pixels,
              ElementsAre(Pixel(7, 7, 7, 255), Pixel(7, 7, 7, 255), Pixel(9, 9, 9, 255)));

  const auto dds = [](const std::string& code, const std::string& blocks) {
    return "DDS " + bytes_of<int>({124, 0, 1, 3}) + std::string(56, '\0') + bytes_of<int>({32, 4}) +
           code + std::string(40, '\0') + blocks;
  };
  // The first three pixels take the first colour, the second, and the fourth.
  const std::string colors = bytes_of<Half>({0x001F, 0xF800, 0x34, 0});
  EXPECT_THAT(decode_texture(dds("DXT1", colors)).pixels,
              ElementsAre(Pixel(0, 0, 255, 255), Pixel(255, 0, 0, 255), Pixel(0)));
  const std::string block = bytes_of<Half>({0x10C8, 0x08, 0, 0}) + colors;
  for (const std::string& file :
       {dds("DXT5", block), dds("DX10", bytes_of<int>({78, 3, 0, 1, 0}) + block)}) {
    EXPECT_EQ(decode_texture(file).pixels[0], Pixel(0, 0, 255, 200));
    EXPECT_EQ(decode_texture(file).pixels[1], Pixel(255, 0, 0, 16));
  }
  EXPECT_THAT([&] { decode_texture(dds("ATI2", block)); },
              ::testing::ThrowsMessage<Error>(HasSubstr("ATI2")));
}

TEST_F(Images, ExrIsLinearLight) {
  const std::vector<Imf::Rgba> light{{0.2159F, 0, 8}, {0.5F, 0, 0, 0.5F}};
  {
    Imf::RgbaOutputFile file((folder / "a.exr").c_str(), 1, 2);
    file.setFrameBuffer(light.data(), 1, 1);
    file.writePixels(2);
  }
  const std::string bytes = folder.read("a.exr");
  EXPECT_THAT(decode_texture(bytes).pixels,
              ElementsAre(Pixel(128, 0, 255, 255), Pixel(255, 0, 0, 128)));
  EXPECT_THROW(decode_texture(bytes.substr(0, bytes.size() - 5)), Error);
}

TEST_F(Surveys, FacesAtAGapAreLeftOutAndCounted) {
  const std::vector<std::pair<std::string, std::string>> files{
      {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 nan\ns 1\nf 1 2 3\nf 2 4 3\nf 4 2 1\n"},
      {"a.off", "OFF 4 3 0\n0 0 0\n1 0 0\n0 1 0\ninf 1 0\n3 0 1 2\n3 1 3 2\n3 3 1 0\n"},
      {"a.ac",
       "AC3Db\nOBJECT poly\nnumvert 4\n0 0 0\n1 0 0\n0 1 0\n1 1 nan\nnumsurf 3\n"
       "SURF 0x10\nrefs 3\n0\n1\n2\nSURF 0x10\nrefs 3\n1\n3\n2\nSURF 0x10\nrefs 3\n3\n1\n0\nkids "
       "0\n"}};
  for (const auto& [name, text] : files) {
    const Scene scene = load(name, text);
    EXPECT_EQ(total_area(scene), 0.5) << name;
    EXPECT_THAT(scene.warnings, ElementsAre(HasSubstr("left out 2 faces"))) << name;
    for (const Vertex& vertex : scene.mesh.vertices)
      EXPECT_THAT(vertex.normal, IsNear(Vector(0, 0, 1)));
  }
}

TEST_F(Surveys, AMastIsInMetresThoughARoomOfItsHeightIsNot) {
  const auto unit_of = [](double width, double gap, int decks) {
    SceneBuilder builder;
    builder.up_axis = Axis::plus_y;
    for (int deck = 0; deck < decks; ++deck) {
      for (int strip = 0; strip < 5; ++strip) {
        const Point low(strip * width / 5, deck * gap, 0);
        for (const Ring& side : sides_of({low, low + Vector(width / 5, gap / 50, width)}))
          add_ring(builder, side, {});
      }
    }
    return std::move(builder).finish().world.metres_per_unit;
  };
  EXPECT_EQ(unit_of(12, 105, 2), 1);
  EXPECT_EQ(unit_of(160, 105, 2), 0.0254);
  EXPECT_EQ(unit_of(25, 270, 2), 1);
  EXPECT_EQ(unit_of(400, 270, 2), 0.01);
  EXPECT_EQ(unit_of(4, 9, 8), 1);
  EXPECT_EQ(unit_of(30, 9, 8), 0.3048);
}

}  // namespace
}  // namespace bspwalk::testing
