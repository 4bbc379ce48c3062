#include <cstdlib>

#include "import/collada_files.h"
#include "import/imported.h"

namespace bspwalk::testing {
namespace {

/// Each test unpacks into a folder of its own, which must be left empty.
class Archive : public ReaderTest {
 protected:
  Archive() { setenv("TMPDIR", scratch.path().c_str(), 1); }
  ~Archive() override {
    setenv("TMPDIR", scratch.path().parent_path().c_str(), 1);
    EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
  }

  static std::string wall(const std::string& image) {
    ColladaFile dae;
    dae.use_image(image);
    return dae.text();
  }

  TemporaryFolder scratch;
  const std::string image = tga({Pixel(255)});
  const std::string obj = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl m\nf 1 2 3\n";
  const std::string mtl = "newmtl m\nmap_Kd C:\\maps\\a.tga\n";
};

TEST_F(Archive, OpensOneModelWithItsTexturesWhereverTheyAre) {
  for (const std::string& zip : {zipped({{"House\\a.obj", obj},
                                         {"House\\a.mtl", mtl},
                                         {"House\\maps\\A.TGA", image},
                                         {"__MACOSX/._a.obj", "?"},
                                         {"a.stl", "?"},
                                         {"licence.xml", "?"},
                                         {"site.kml", "<kml/>"}}),
                                 zipped({{"source/a.zip", zipped({{"a.obj", obj}, {"a.mtl", mtl}})},
                                         {"textures/a.tga", image}})}) {
    const Scene scene = load("a.zip", zip);
    EXPECT_EQ(scene.textures.size(), 1U);
    EXPECT_THAT(scene.warnings, IsEmpty());
  }
}

TEST_F(Archive, AZaeOpensWhatItsManifestNames) {
  const Scene scene =
      load("a.zae", zipped({{"manifest.xml", "<dae_root>./in/b%20c.dae#s</dae_root>"},
                            {"a.dae", "?"},
                            {"in/b c.dae", wall("../a.tga")},
                            {"a.tga", image}}));
  EXPECT_EQ(scene.textures.size(), 1U);
}

TEST_F(Archive, AKmzPlacesItsModelsAsTheyStandToTheFirst) {
  const auto placemark = [](double latitude, double heading) {
    return fmt::format(
        "<Placemark><Model><Location><latitude>{}</latitude></Location><Orientation><heading>{}"
        "</heading></Orientation><Link><href>models/a.dae</href></Link><ResourceMap><Alias>"
        "<targetHref>../images/a.tga</targetHref><sourceHref>old.tga</sourceHref></Alias>"
        "</ResourceMap></Model></Placemark>",
        latitude, heading);
  };
  const auto kmz = [&](const std::string& placemarks) {
    return load("a.kmz", zipped({{"doc.kml", "<kml><Folder>" + placemarks + "</Folder></kml>"},
                                 {"models/a.dae", wall("old.tga")},
                                 {"images/a.tga", image}}));
  };
  expect_bounds(kmz(placemark(0, 30)), {0, 0, 0}, {4, 4, 0});
  // At the equator a degree of latitude is 110,574 m. The first model's -X points north.
  const Scene pair = kmz(placemark(0, 90) + placemark(0.001, 0));
  expect_bounds(pair, {-114.574, 0, 0}, {4, 4, 0});
  EXPECT_EQ(pair.textures.size(), 1U);
}

TEST_F(Archive, SaysWhyItIsRefused) {
  EXPECT_THAT(refusal("a.zip", zipped({{"a.txt", "?"}})), HasSubstr("holds no model"));
  EXPECT_THAT(refusal("a.zip", zipped({{"a.obj", obj}, {"b.obj", obj}})),
              HasSubstr("2 models, such as \"a.obj\" and \"b.obj\""));
  EXPECT_THAT(refusal("a.zip", zipped({{"x/a.obj", "v 0 0 0\nf 1 2 3\n"}})),
              HasSubstr("a.zip: in \"x/a.obj\", line 2"));
  expect_cuts_refused("a.zip", zipped({{"a.obj", obj}}));
  const std::string bomb = zipped({{"a.obj", std::string(40 << 20, ' ')}});
  EXPECT_THAT(refusal("a.zip", bomb), HasSubstr("would unpack to more than"));
  EXPECT_THAT(refusal("a.zip", zipped({{"in.zip", bomb}})), HasSubstr("would unpack to more than"));
}

TEST_F(Archive, WritesNothingOutsideItsFolder) {
  for (const char* name : {"../a.obj", "b/../../a.obj", "..\\a.obj"}) {
    EXPECT_THAT(refusal("a.zip", zipped({{name, obj}})), HasSubstr("leads out of its archive"));
  }
  EXPECT_EQ(load("a.zip", zipped({{scratch / "a.obj", obj}})).face_count, 1U);
  folder.write("own.obj", obj);
  const std::string manifest =
      fmt::format("<dae_root>../../{}/own.obj</dae_root>", folder.path().filename().string());
  EXPECT_THAT(refusal("a.zae", zipped({{"manifest.xml", manifest}})), HasSubstr("holds no model"));
  EXPECT_FALSE(std::filesystem::exists(folder / "manifest.xml"));
}

}  // namespace
}  // namespace bspwalk::testing
