// GDAL writes the files, and so judges where their samples are.

#include <glm/trigonometric.hpp>

#include "geometry/polygon.h"
#include "imported.h"
#include "scene/subject.h"
#include "support/mountains.h"
#include "support/program.h"

namespace bspwalk::testing {
namespace {

using Words = std::vector<std::string>;

class Maps : public ReaderTest {
 protected:
  Maps() {
    for (float& height : grid.values) height = std::round(height);
    folder.write("map.asc", ascii_grid(grid, corner));
  }

  static std::string ascii_grid(const terrain::HeightGrid& heights, Point2 south_west) {
    std::string text = fmt::format(
        "ncols {}\nnrows {}\nxllcorner {}\nyllcorner {}\ncellsize 30\nNODATA_value -1\n",
        heights.size.x, heights.size.y, south_west.x, south_west.y);
    for (const float height : heights.values) text += fmt::format("{} ", height);
    return text + '\n';
  }
  void gdal(const std::string& tool, Words words, const std::string& from,
            const std::string& to) const {
    words.insert(words.begin(), {tool, "-q", "--config", "GDAL_PAM_ENABLED", "NO"});
    words.insert(words.end(), {folder / from, folder / to});
    const Outcome outcome = run_command(words);
    ASSERT_EQ(outcome.status, 0) << outcome.err;
  }
  Scene open(const Words& names, TerrainOptions options = {.error = 0}) const {
    Words paths;
    for (const std::string& name : names) paths.push_back(folder / name);
    if (!options.drape.empty()) options.drape = folder / options.drape;
    Progress progress;
    return import_scene(paths[0], progress, std::span(paths).subspan(1), options);
  }
  /// Of a scene that should be `grid`, at `corner`.
  double error_of(const Scene& scene) const {
    std::vector<std::array<Point, 3>> triangles(scene.mesh.polygons.size());
    for (Index i = 0; i < 3 * count_of(triangles); ++i) {
      const Point at = scene.to_file(scene.mesh.position(scene.mesh.triangles[i]));
      const Point2 sample = (Point2(at) - corner) / 30.0 - 0.5;
      if (glm::distance(sample, glm::round(sample)) > 1e-6) return HUGE_VAL;
      triangles[i / 3][i % 3] = {std::round(sample.x), grid.size.y - 1 - std::round(sample.y),
                                 at.z};
    }
    return largest_error(grid, triangles);
  }
  /// The texel over a place on the map.
  static Pixel color_at(const Scene& scene, Point2 place) {
    for (Index polygon = 0; polygon < count_of(scene.mesh.polygons); ++polygon) {
      const auto at = [&](Index i) {
        return Point2(scene.to_file(scene.mesh.points[corner_of(scene, polygon, i).point]));
      };
      const Vector weights = barycentric(place, at(0), at(1), at(2));
      if (std::min({weights.x, weights.y, weights.z}) < 0) continue;
      Point2 uv(0);
      for (int i = 0; i < 3; ++i) uv += weights[i] * Point2(corner_of(scene, polygon, i).uv);
      const Image& image =
          scene.textures.at(scene.material_of(scene.mesh.polygons[polygon]).texture).image;
      const glm::ivec2 texel = uv * Point2(image.size);
      return image.at(texel.x, texel.y);
    }
    return Pixel(0);
  }
  /// Red in its north-west quarter, and blue elsewhere.
  void write_photo() const {
    Image photo({60, 60}, blue);
    for (int i = 0; i < 900; ++i) photo.at(i % 30, i / 30) = red;
    folder.write("photo.png", encode_png(photo));
  }

  terrain::HeightGrid grid = mountains({37, 21}, 1);
  const Point2 corner{400'000, 5'600'000};
  const Pixel red{255, 0, 0, 255};
  const Pixel blue{0, 0, 255, 255};
};

TEST_F(Maps, EveryLayoutOfTiffHasTheSameSamples) {
  EXPECT_LT(error_of(open({"map.asc"})), 1e-6);
  const std::vector<Words> layouts{
      {"-ot", "Int16", "-co", "COMPRESS=LZW", "-co", "PREDICTOR=2", "-co", "BLOCKYSIZE=4"},
      {"-ot", "UInt16", "-co", "ENDIANNESS=BIG", "-a_nodata", "none"},
      {"-ot", "Float64", "-co", "BIGTIFF=YES", "-mo", "AREA_OR_POINT=Point", "-a_srs",
       "EPSG:32633"},
      {"-ot", "Float32", "-co", "TILED=YES", "-co", "BLOCKXSIZE=16", "-co", "BLOCKYSIZE=16", "-co",
       "COMPRESS=DEFLATE", "-co", "PREDICTOR=3"},
      {"-b", "1", "-b", "1", "-co", "INTERLEAVE=PIXEL"},
      {"-b", "1", "-b", "mask", "-co", "INTERLEAVE=BAND"},
      {"-scale", "100", "101", "0", "4", "-a_scale", "0.25", "-a_offset", "100"},
      {"-co", "PROFILE=BASELINE", "-co", "TFW=YES"},
      {"-of", "COG"}};
  for (const Words& layout : layouts) {
    gdal("gdal_translate", layout, "map.asc", "map.TIF");
    EXPECT_LT(error_of(open({"map.TIF"})), 1e-6) << fmt::to_string(fmt::join(layout, " "));
  }
  gdal("gdal_translate", {"-ot", "UInt16", "-a_nodata", "none", "-co", "WORLDFILE=YES"}, "map.asc",
       "map.png");
  EXPECT_LT(error_of(open({"map.png"})), 1e-6);
}

TEST_F(Maps, TheErrorIsKeptAndStated) {
  const Scene coarse = open({"map.asc"}, {.error = 15});
  EXPECT_THAT(error_of(coarse), AllOf(::testing::Gt(10), ::testing::Le(15.001)));
  const Scene usual = open({"map.asc"}, {});
  EXPECT_LE(error_of(usual), usual.terrain.value().error + 1e-6);
  EXPECT_LT(usual.terrain.value().error, 2);
}

TEST_F(Maps, VoidsAreLeftOut) {
  grid[{5, 5}] = -1;
  folder.write("map.asc", ascii_grid(grid, corner));
  gdal("gdal_translate", {"-ot", "Float32"}, "map.asc", "map.tif");
  gdal("gdalwarp", {"-dstalpha", "-dstnodata", "none"}, "map.tif", "alpha.tif");
  for (const char* name : {"map.asc", "map.tif", "alpha.tif"}) {
    const Scene scene = open({name});
    double plan_area = 0;
    for (Index i = 0; i < count_of(scene.planes); ++i)
      plan_area += area_of(scene.mesh, i) * scene.planes[i].normal.z;
    EXPECT_NEAR(plan_area / 900, 36 * 20 - 4, 1e-6) << name;
  }
}

TEST_F(Maps, AProjectionGivesTheUnitThePlaceAndNorth) {
  for (const char* name : {"map.tif", "other.asc"}) {
    gdal("gdal_translate", {"-a_srs", "EPSG:32633"}, "map.asc", name);
    const Site site = open({name}).building.site;
    EXPECT_NEAR(site.location.value().latitude, 50.546, 0.002) << name;
    EXPECT_NEAR(site.location.value().longitude, 13.596, 0.002);
    // Meridians converge by the longitude from the zone's middle, times the sine of the latitude.
    EXPECT_NEAR(glm::degrees(site.north.value().x), 1.404 * 0.772, 0.01);
  }
  gdal("gdal_translate", {"-a_srs", "EPSG:2227+5703"}, "map.asc", "feet.tif");
  const Scene feet = open({"feet.tif"});
  EXPECT_NEAR(feet.world.metres_per_unit, 0.3048006, 1e-7);
  EXPECT_NEAR(file_bounds(feet).high.z * 0.3048006, range_of(grid).high, 0.01);
}

TEST_F(Maps, DegreesBecomeMetresAboutTheCentre) {
  const Words place{"-a_ullr", "9.963", "60.021", "10.037", "59.979"};
  gdal("gdal_translate", place, "map.asc", "bare.asc");
  gdal("gdal_translate", {"-a_srs", "EPSG:4326"}, "bare.asc", "map.tif");
  for (const char* name : {"bare.asc", "map.tif"}) {
    const Scene scene = open({name});
    // At 60 degrees, one of longitude is 55,800 m and one of latitude 111,412 m.
    EXPECT_NEAR(file_bounds(scene).high.x, 0.036 * 55'800, 0.1) << name;
    EXPECT_NEAR(file_bounds(scene).low.y, -0.02 * 111'412, 0.1);
    EXPECT_NEAR(scene.building.site.location.value().latitude, 60, 1e-9);
    EXPECT_EQ(scene.warnings.size(), name[0] == 'b' ? 1 : 0);
  }
}

TEST_F(Maps, AnSrtmTileIsPlacedByItsName) {
  std::string tile(std::size_t{2} * 1201 * 1201, '\0');
  tile.replace(0, 2, packed(std::endian::big, std::int16_t{-300}));
  const Scene scene = load("s34w071.SRTMGL3.hgt.zip", zipped({{"s34w071.hgt", tile}}));
  EXPECT_TRUE(scene.building.site.location == (Site::Location{-33.5, -70.5}));
  const Box bounds = file_bounds(scene);
  const Point north_west(bounds.low.x, bounds.high.y, -300);
  EXPECT_THAT(scene.to_file(scene.mesh.points[vertex_at(scene, north_west).point]),
              IsNear(north_west));
  EXPECT_THAT(refusal("alps.hgt", tile), HasSubstr("name must give its place"));
  expect_cuts_refused("N46E007.hgt", tile);
}

TEST_F(Maps, TilesOfOneGridBecomeOneMap) {
  gdal("gdal_translate", {"-srcwin", "0", "0", "20", "21"}, "map.asc", "west.tif");
  gdal("gdal_translate", {"-srcwin", "20", "0", "17", "21"}, "map.asc", "east.tif");
  EXPECT_LT(error_of(open({"east.tif", "west.tif"})), 1e-6);
  folder.write("askew.asc", ascii_grid(grid, corner + 10.0));
  EXPECT_THAT(
      [&] {
        open({"west.tif", "askew.asc"});
      },
      ::testing::ThrowsMessage<FileError>(HasSubstr("do not line up")));
}

TEST_F(Maps, APictureLiesWhereItSaysInAnyProjection) {
  write_photo();
  gdal("gdal_translate", {"-a_srs", "EPSG:32633"}, "map.asc", "map.tif");
  const Words place{"-a_srs", "EPSG:32633", "-a_ullr", "400300", "5600500", "400600", "5600200"};
  gdal("gdal_translate", place, "photo.png", "same.tif");
  gdal("gdal_translate", {"-co", "WORLDFILE=YES"}, "same.tif", "world.png");
  gdal("gdalwarp", {"-t_srs", "EPSG:4326", "-dstalpha"}, "same.tif", "degrees.tif");
  gdal("gdalwarp", {"-t_srs", "+proj=laea +lat_0=40 +lon_0=-20 +datum=WGS84", "-dstalpha"},
       "same.tif", "own.tif");
  gdal("gdalwarp",
       {"-t_srs", "EPSG:3035", "-dstnodata", "9", "-te_srs", "EPSG:32633", "-te", "400000",
        "5600000", "400900", "5600700", "-tr", "5", "5"},
       "same.tif", "collar.tif");
  gdal("gdal_translate",
       {"-b", "1", "-b", "2", "-b", "3", "-b", "2", "-colorinterp_4", "undefined", "-co",
        "PHOTOMETRIC=RGB"},
       "same.tif", "infrared.tif");
  for (const char* name :
       {"same.tif", "world.png", "degrees.tif", "own.tif", "collar.tif", "infrared.tif"}) {
    const Scene scene =
        name[0] == 's' ? open({name, "map.tif"}) : open({"map.tif"}, {.drape = name});
    const auto color = [&](double east, double north) {
      return color_at(scene, corner + Point2(east, north));
    };
    EXPECT_EQ(color(438, 362), red) << name;
    EXPECT_EQ(color(462, 362), blue) << name;
    EXPECT_EQ(color(438, 338), blue) << name;
    for (const double east : {100, 288}) EXPECT_GT(color(east, 400).g, 50) << "land " << name;
  }
}

TEST_F(Maps, APictureWithNoPlaceIsStretchedAndOneFromElsewhereIsRefused) {
  write_photo();
  const Scene scene = open({"map.asc", "photo.png"});
  EXPECT_EQ(color_at(scene, corner + Point2(530, 330)), red);
  EXPECT_EQ(color_at(scene, corner + Point2(580, 330)), blue);
  EXPECT_THAT(open({"map.asc", "photo.png"}, {.drape = "earlier.jpg"}).warnings,
              ElementsAre(HasSubstr("only the last picture is draped: photo.png")));
  gdal("gdal_translate", {"-a_srs", "EPSG:32633"}, "map.asc", "map.tif");
  gdal("gdal_translate", {"-a_srs", "EPSG:4326", "-a_ullr", "1", "2", "2", "1"}, "photo.png",
       "far.tif");
  EXPECT_THAT(
      [&] {
        open({"map.tif", "far.tif"});
      },
      ::testing::ThrowsMessage<FileError>(AllOf(
          HasSubstr("far.tif: "), HasSubstr("1.5, 1.5 in WGS 84,"), HasSubstr("UTM zone 33N"))));
  EXPECT_THAT(refusal("photo.png", folder.read("photo.png")), HasSubstr("--drape"));
  EXPECT_THAT(refusal("far.tif", folder.read("far.tif")), HasSubstr("--drape"));
}

TEST_F(Maps, AModelStandsOnExactGroundEvenWhenThatIsExaggerated) {
  const Point foot(corner + 30.0 * Point2(10.5, 12.5), grid[{10, 8}]);
  std::string hut = "o Hut\n";
  for (const Vector corner_of_hut : {Vector(-1, -1, 0), Vector(1, 1, 0), Vector(0, 0, 3)}) {
    const Point at = foot + corner_of_hut;
    hut += fmt::format("v {} {} {}\n", at.x, at.y, at.z);
  }
  folder.write("hut.obj", hut + "f 1 2 3\n");
  const Scene scene = open({"hut.obj", "map.asc"}, {.error = 500, .exaggeration = 2});
  EXPECT_EQ(scene.world.up_axis, Axis::plus_z);
  EXPECT_THAT(scene.warnings, IsEmpty());
  EXPECT_THAT(find_subject(scene, Axis::plus_z).polygons, ElementsAre(0));
  const Point lifted = foot * Vector(1, 1, 2);
  EXPECT_NEAR(scene.to_file(bounds_of(scene.mesh, 0)).low.z, lifted.z, 1e-6);
  EXPECT_THAT(scene.to_file(scene.mesh.points[vertex_at(scene, lifted).point]), IsNear(lifted));

  folder.write("far.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
  EXPECT_THAT(open({"map.asc", "far.obj"}).warnings,
              ElementsAre(HasSubstr("in far.obj, it is off the map")));
  folder.write("sunk.obj", fmt::format("v {0} {1} {2}\nv {3} {1} {2}\nv {0} {4} {2}\nf 1 2 3\n",
                                       foot.x, foot.y, foot.z - 500, foot.x + 0.01, foot.y + 0.01));
  EXPECT_THAT(open({"map.asc", "sunk.obj"}).warnings,
              ElementsAre(HasSubstr("in sunk.obj, it is 500 m below the map's ground")));
}

TEST_F(Maps, LevelLandAtZeroIsSeaButNotOnASitesOwnSurvey) {
  for (const float lowest : {0.0F, -2.0F}) {
    terrain::HeightGrid shore({9, 9}, 0);
    shore[{0, 0}] = lowest;
    shore[{8, 0}] = 5;
    const Pixel color = color_at(load("a.asc", ascii_grid(shore, corner)), corner + 100.0);
    EXPECT_EQ(color.b > color.g, lowest == 0);
  }
}

TEST_F(Maps, AZipIsAMapOnlyIfItHoldsNoOtherModel) {
  gdal("gdal_translate", {"-a_srs", "EPSG:32633"}, "map.asc", "a.asc");
  gdal("gdal_translate", {}, "map.asc", "a.tif");
  const std::pair<std::string, std::string> tiff{"a.tif", folder.read("a.tif")};
  const Scene grid_scene =
      load("a.zip", zipped({{"a.asc", folder.read("a.asc")}, {"a.prj", folder.read("a.prj")}}));
  EXPECT_TRUE(grid_scene.building.site.location);
  EXPECT_TRUE(load("b.zip", zipped({tiff})).terrain);
  EXPECT_FALSE(
      load("c.zip", zipped({tiff, {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"}})).terrain);
}

TEST_F(Maps, WhatIsCutOffOrClaimsTooMuchIsRefused) {
  gdal("gdal_translate", {"-co", "COMPRESS=DEFLATE"}, "map.asc", "map.tif");
  gdal("gdal_translate", {"-ot", "UInt16", "-a_nodata", "none"}, "map.asc", "map.png");
  for (const std::string ending : {".asc", ".tif", ".png"})
    expect_cuts_refused("cut" + ending, folder.read("map" + ending));
  const std::string text = folder.read("map.asc");
  const auto sized = [&](const std::string& side) {
    return replaced(replaced(text, "37", side), "nrows 21", "nrows " + side);
  };
  EXPECT_THAT(refusal("a.asc", sized("20000")), HasSubstr("over the limit"));
  EXPECT_THAT(refusal("a.asc", sized("10000")), HasSubstr("cut off"));
  EXPECT_THAT(refusal("a.asc", sized("20")), HasSubstr("more than"));
  EXPECT_THAT(refusal("a.asc", replaced(text, "cellsize 30", "cellsize 0")), HasSubstr("no size"));
  std::string png = folder.read("map.png");
  EXPECT_THAT(refusal("a.png", png.replace(16, 8, packed(std::endian::big, 50'000, 50'000))),
              HasSubstr("over the limit"));
}

}  // namespace
}  // namespace bspwalk::testing
