// The size of the tree, and the time and memory that building it takes.

#include <fmt/core.h>

#include <cmath>
#include <ctime>

#include "base/files.h"
#include "bsp/build.h"
#include "derived_scenes.h"
#include "gl2ps_sort.h"
#include "harness.h"
#include "saved/saved_model.h"
#include "sections.h"
#include "support/embree.h"
#include "support/temporary_folder.h"
#include "support/test_scenes.h"

namespace bspwalk::bench {
namespace {

double growth(const Scene& scene, const Tree& tree) {
  return static_cast<double>(tree.mesh.polygons.size()) / scene.mesh.triangle_count();
}

/// Embree's builds on every core, with its input ready beforehand.
class EmbreeBuild {
 public:
  explicit EmbreeBuild(const Mesh& mesh) : points_(mesh.points.begin(), mesh.points.end()) {
    points_.emplace_back(0);  // Embree reads 16 bytes at a time.
    for (const Index vertex : mesh.triangles) indices_.push_back(mesh.vertices[vertex].point);
  }
  EmbreeBuild(const EmbreeBuild&) = delete;
  EmbreeBuild& operator=(const EmbreeBuild&) = delete;
  ~EmbreeBuild() { rtcReleaseDevice(device_); }

  /// High quality makes spatial splits, as a BSP tree must, unless the scene is to be robust.
  void run(RTCBuildQuality quality, RTCSceneFlags flags = RTC_SCENE_FLAG_NONE) const {
    RTCScene scene = rtcNewScene(device_);
    rtcSetSceneFlags(scene, flags);
    rtcSetSceneBuildQuality(scene, quality);
    RTCGeometry geometry = rtcNewGeometry(device_, RTC_GEOMETRY_TYPE_TRIANGLE);
    rtcSetGeometryBuildQuality(geometry, quality);
    rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                               points_.data(), 0, 12, points_.size() - 1);
    rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                               indices_.data(), 0, 12, indices_.size() / 3);
    rtcCommitGeometry(geometry);
    rtcAttachGeometry(scene, geometry);
    rtcReleaseGeometry(geometry);
    rtcCommitScene(scene);
    rtcReleaseScene(scene);
  }

 private:
  RTCDevice device_ = rtcNewDevice(nullptr);
  std::vector<glm::vec3> points_;
  std::vector<Index> indices_;
};

std::string gl2ps_cells(const std::string& name, const Scene& scene) {
  constexpr int timeout = 10;
  const auto result = run_job({"gl2ps", name}, timeout);
  if (!result) return fmt::format("- | not done in {}", timeout);
  return fmt::format("{:.2f} | {:.2f}", result->at(0) / scene.mesh.triangle_count(), result->at(1));
}

void compare_with_gl2ps() {
  fmt::print(
      "\n| Scene | Triangles drawn over input | Build, s | The same for gl2ps | gl2ps, s |\n"
      "|---|--:|--:|--:|--:|\n");
  for (const char* name : {"seashell", "terrain-peaks", "teapot", "airport-vienna", "sibenik"}) {
    const Scene scene = load_shared(name);
    Tree tree;
    const double seconds = best_seconds(1, {[&] { tree = build_tree(scene); }})[0];
    fmt::print("| {} | {:.2f} | {:.2f} | {} |\n", name,
               static_cast<double>(tree.mesh.triangle_count()) / scene.mesh.triangle_count(),
               seconds, gl2ps_cells(name, scene));
  }
}

void sphere_scaling() {
  const Scene small = testing::scene_of_one_material(testing::sphere_faces(10'000));
  const Scene large = testing::scene_of_one_material(testing::sphere_faces(100'000));
  Tree tree;
  const auto seconds =
      best_seconds(3, {[&] { build_tree(small); }, [&] { tree = build_tree(large); }});
  const auto n_log_n = [](const Scene& scene) {
    return scene.face_count * std::log(scene.face_count);
  };
  report_at_most(fmt::format("Height of a sphere of {} faces (growth {:.2f}, {:.2f} s)",
                             large.face_count, growth(large, tree), seconds[1]),
                 tree.height, 99);
  report_at_most("Its time over n log n, against that of a tenth the faces",
                 (seconds[1] / n_log_n(large)) / (seconds[0] / n_log_n(small)), 1.25);
}

struct Town {
  double triangles, seconds, peak_bytes, growth;
};

/// In a process of its own, which also saves it if there is a `file`.
Town build_town(const std::string& scene, double triangles, const std::string& file = "") {
  std::vector<std::string> job{"town", scene, fmt::format("{:.0f}", triangles)};
  if (!file.empty()) job.push_back(file);
  const auto result = run_job(job, 600);
  if (!result) throw Error("a town could not be built");
  return {result->at(0), result->at(1), result->at(2), result->at(3)};
}

}  // namespace

void tree_size() {
  fmt::print(
      "| Scene | Triangles | Growth | Height | As bare triangles | `best` | `best` time / default |"
      "\n|---|--:|--:|--:|--:|--:|--:|\n");
  std::vector<double> as_given;
  std::vector<double> as_triangles;
  std::vector<double> at_best;
  for (const char* name : {"level-pandora", "terrain-peaks", "teapot", "sponza-dabrovic", "sibenik",
                           "fzk-haus", "sh3d-apartment", "sh3d-house", "airport-vienna"}) {
    const Scene scene = load_shared(name);
    const Scene bare = bare_triangles(scene);
    Tree usual;
    Tree best;
    const auto seconds = best_seconds(1, {[&] { usual = build_tree(scene); },
                                          [&] { best = build_tree(scene, {.splitter = "best"}); }});
    fmt::print("| {} | {} | {:.3f} | {} | {:.3f} | {:.3f} | {:.1f} |\n", name,
               scene.mesh.triangle_count(), as_given.emplace_back(growth(scene, usual)),
               usual.height, as_triangles.emplace_back(growth(bare, build_tree(bare))),
               at_best.emplace_back(growth(scene, best)), seconds[1] / seconds[0]);
  }
  fmt::print("\n");
  report_at_most("Growth, geometric mean", geometric_mean(as_given), 1.2);
  report_at_most("The same as bare triangles", geometric_mean(as_triangles), 1.2);
  report_at_most("`best` over the default", geometric_mean(at_best) / geometric_mean(as_given), 1);
  for (const auto& [name, most] : {std::pair("mushroom", 480), std::pair("seashell", 2600)}) {
    report_at_most(fmt::format("Fragments of {}", name),
                   count_of(build_tree(load_shared(name)).mesh.polygons), most);
  }
}

void build_time() {
  fmt::print(
      "| Scene | Build, s | Over Embree with spatial splits | Without: robust | Without: its "
      "default | One thread over two |\n|---|--:|--:|--:|--:|--:|\n");
  std::vector<double> over_embree;
  std::vector<double> over_robust;
  std::vector<double> over_default;
  std::vector<double> speed_ups;
  for (const char* name : {"level-pandora", "sponza-dabrovic", "sibenik", "protein-1cid",
                           "sh3d-apartment", "sh3d-house"}) {
    const Scene scene = load_shared(name);
    const EmbreeBuild embree(scene.mesh);
    const auto seconds = best_seconds(
        3, {[&] { embree.run(RTC_BUILD_QUALITY_HIGH); }, [&] { build_tree(scene); },
            [&] { build_tree(scene, {.threads = 1}); }, [&] { build_tree(scene, {.threads = 2}); },
            [&] { embree.run(RTC_BUILD_QUALITY_HIGH, RTC_SCENE_FLAG_ROBUST); },
            [&] { embree.run(RTC_BUILD_QUALITY_MEDIUM); }});
    fmt::print("| {} | {:.2f} | {:.1f} | {:.1f} | {:.1f} | {:.2f} |\n", name, seconds[1],
               over_embree.emplace_back(seconds[1] / seconds[0]),
               over_robust.emplace_back(seconds[1] / seconds[4]),
               over_default.emplace_back(seconds[1] / seconds[5]),
               speed_ups.emplace_back(seconds[2] / seconds[3]));
  }
  fmt::print("\n");
  report_at_most("Time over Embree's with spatial splits, geometric mean",
                 geometric_mean(over_embree), 15);
  report("Over its robust build, which makes none", geometric_mean(over_robust));
  report("Over its default build", geometric_mean(over_default));
  report_at_least("One thread over two, geometric mean", geometric_mean(speed_ups), 1.6);
  compare_with_gl2ps();
}

void gl2ps_job(JobArguments arguments) {
  const Scene scene = load_shared(arguments[0]);
  // Its tolerance is absolute and meant for pixels; it multiplies depth by 1000 itself.
  std::vector<glm::vec3> corners;
  for (const Index vertex : scene.mesh.triangles) {
    corners.emplace_back((scene.mesh.position(vertex) - scene.bounds.low) * Vector(1000, 1000, 1) /
                         scene.bounds.diagonal());
  }
  std::size_t triangles = 0;
  const double seconds = best_seconds(1, {[&] {
                                        triangles = sort_with_gl2ps(corners, {1000, 1000}, false);
                                      }})[0];
  fmt::print("{} {}\n", triangles, seconds);
}

void town_job(JobArguments arguments) {
  const Scene town = town_of(load_shared(arguments[0]), std::stoul(arguments[1]));
  Tree tree;
  const std::clock_t start = std::clock();
  const double seconds = best_seconds(1, {[&] { tree = build_tree(town); }})[0];
  const double cpu_seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  if (arguments.size() > 2) {
    write_file(arguments[2], [&](const PutBytes& put) { write_saved(put, town, tree, {}, {}); });
  }
  fmt::print("{} {} {} {} {}\n", town.mesh.triangle_count(), seconds, peak_bytes(),
             growth(town, tree), cpu_seconds);
}

void scaling() {
  fmt::print(
      "| Copies of | Triangles | Growth | Build, s | Over a tenth as many | Bytes a triangle |\n"
      "|---|--:|--:|--:|--:|--:|\n");
  double worst_time = 0;
  double worst_bytes = 0;
  for (const char* name :
       {"sponza-dabrovic", "level-pandora", "sibenik", "sh3d-apartment", "sh3d-house"}) {
    const Town small = build_town(name, 180'000);
    const Town large = build_town(name, 10 * small.triangles);
    const double bytes = large.peak_bytes / large.triangles;
    fmt::print("| {} | {:.0f} | {:.3f} | {:.1f} | {:.1f} | {:.0f} |\n", name, large.triangles,
               large.growth, large.seconds, large.seconds / small.seconds, bytes);
    worst_time = std::max(worst_time, large.seconds / small.seconds);
    worst_bytes = std::max(worst_bytes, bytes);
  }
  fmt::print("\n");
  report_at_most("Time over that for a tenth as many, at worst", worst_time, 14);
  report_at_most("Peak bytes of the process for each triangle, at worst", worst_bytes, 300);
  sphere_scaling();
}

void ten_million() {
  const std::string name = "sh3d-house";
  const testing::TemporaryFolder folder;
  const Town two = build_town(name, 1'900'000);
  const Town ten = build_town(name, 5 * two.triangles, folder / "town.bspw");
  const auto walked = run_job({"town-walk", name, folder / "town.bspw"}, 600);
  if (!walked) throw Error("the town could not be walked");
  report_at_most(fmt::format("Copies of {}: time for {} triangles ({:.1f} s) over that for {}",
                             name, ten.triangles, ten.seconds, two.triangles),
                 ten.seconds / two.seconds, 6);
  report_at_most("Peak GB to build and save them", ten.peak_bytes / 1e9, 4);
  report(fmt::format("Peak GB to open them ({:.1f} s) and walk", walked->at(0)),
         walked->at(1) / 1e9);
  report_at_most("The same less the driver's vertex buffer", (walked->at(1) - walked->at(2)) / 1e9,
                 4);
}

}  // namespace bspwalk::bench
