#include "saved/saved_model.h"

#include "base/memory.h"
#include "base/threads.h"
#include "bsp/splitter.h"
#include "saved/description.h"
#include "saved/geometry.h"
#include "scene/coordinates.h"

namespace bspwalk {
namespace saved {
namespace {

constexpr std::string_view scene_tag = "SCEN";
constexpr std::string_view tree_tag = "TREE";
constexpr std::string_view terrain_tag = "TERR";
/// One for each texture, in order.
constexpr std::string_view pixels_tag = "PIXL";

void tree_fields(auto& io, auto& tree, auto& options) {
  io.template number<double>(tree.tolerance);
  io.text(options.splitter);
  io.template number<U64>(options.seed);
  io.template number<U32>(options.candidates);
  io.template number<double>(options.conflict_weight);
  io.template number<U32>(options.split_weight);
}

void read_tree_fields(const SectionReader& file, SavedModel& model) {
  const std::string bytes = file.contents(file.get(tree_tag));
  FieldsIn in{bytes};
  BuildOptions& options = model.built_with;
  tree_fields(in, model.tree, options);
  require(model.tree.tolerance >= 0 && model.tree.tolerance <= max_coordinate,
          "its tolerance is out of range");
  require(options.candidates >= 1 && options.candidates <= BuildOptions::most_candidates &&
              options.conflict_weight >= 0 &&
              options.conflict_weight <= BuildOptions::most_weight &&
              options.split_weight <= BuildOptions::most_weight,
          "a splitter's option is out of range");
  // A later release may have more splitters, and their trees are as good.
  const auto is_named = [&](const Splitter& splitter) { return splitter.name == options.splitter; };
  if (std::ranges::none_of(splitters(), is_named)) options.splitter = BuildOptions().splitter;
}

void read_pixels(const SectionReader& file, const SectionPlace& section, Image& image) {
  static_assert(sizeof(Pixel) == 4);
  const U64 count = static_cast<U64>(image.size.x) * image.size.y;
  require(section.length == count * sizeof(Pixel), "a texture does not match its size");
  reserve_to_fill(image.pixels, count);
  file.read_blocks(section, sizeof(Pixel), [&](std::string_view block) {
    const auto* first = reinterpret_cast<const Pixel*>(block.data());
    image.pixels.insert(image.pixels.end(), first, first + block.size() / sizeof(Pixel));
  });
}

/// Each thread takes the next task, so long ones that come first are spread among them.
void run_in_turn(std::span<const std::function<void()>> tasks) {
  std::atomic<std::size_t> next = 0;
  parallel_each(tasks.size(), 1, [&](std::size_t) { tasks[next++](); });
}

}  // namespace
}  // namespace saved

bool is_saved_file(const std::filesystem::path& path) {
  return extension_of(path) == saved_extension;
}

void write_saved(const PutBytes& put, const Scene& scene, const Tree& tree,
                 const BuildOptions& built_with, const SavedNotes& notes) {
  saved::SectionWriter file(put);
  file.write(saved::scene_tag, saved::describe(scene));
  saved::FieldsOut of_tree;
  saved::tree_fields(of_tree, tree, built_with);
  file.write(saved::tree_tag, of_tree.bytes);
  if (scene.terrain) file.write(saved::terrain_tag, saved::describe(*scene.terrain));
  for (const auto& [tag, contents] : notes) file.write(tag, contents);
  saved::write_geometry(file, scene, tree);
  for (const Texture& texture : scene.textures) {
    const std::vector<Pixel>& pixels = texture.image.pixels;
    file.write(saved::pixels_tag,
               {reinterpret_cast<const char*>(pixels.data()), pixels.size() * sizeof(Pixel)});
  }
  file.finish();
}

SavedModel read_saved(const saved::SectionReader& file) {
  using namespace saved;
  SavedModel model{described_by(file.contents(file.get(scene_tag)))};
  read_tree_fields(file, model);
  auto tasks = geometry_readers(file, model.scene, model.tree);
  auto texture = model.scene.textures.begin();
  for (const SectionPlace& section : file.all()) {
    if (section.tag == pixels_tag) {
      require(texture != model.scene.textures.end(), "it has pixels for no texture");
      tasks.emplace_back([&, image = &texture++->image] { read_pixels(file, section, *image); });
    } else if (section.tag == terrain_tag) {
      model.scene.terrain = terrain_described_by(file.contents(section));
    } else if (section.tag != scene_tag && section.tag != tree_tag && !is_geometry(section.tag)) {
      model.notes[section.tag] = file.contents(section);
    }
  }
  require(texture == model.scene.textures.end(), "a texture has no pixels");
  run_in_turn(tasks);
  return model;
}

}  // namespace bspwalk
