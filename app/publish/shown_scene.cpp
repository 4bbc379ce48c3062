#include "publish/shown_scene.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/error.h"
#include "gl/texture_plan.h"
#include "scene/mipmaps.h"

namespace bspwalk::publishing {
namespace {

/// The place in `kept` of one of `all`, which `make` copies there when it is first needed.
template <class Item, class Make>
Index keep(std::vector<Index>& places, Index item, std::vector<Item>& kept, Make make) {
  if (item == no_index) return no_index;
  if (places[item] != no_index) return places[item];
  kept.push_back(make());
  return places[item] = count_of(kept) - 1;
}

/// No renderer takes more of it.
Texture published(const Texture& texture) {
  const glm::ivec2 size = glm::min(texture.image.size, gl::TexturePlan::greatest_side);
  return {"", resample(texture.image, size, texture.pixelated, {}), texture.pixelated};
}

}  // namespace

std::string without_folders(const std::string& name) {
  constexpr std::string_view slashes = "/\\";
  const std::size_t first = name.find_first_of(slashes);
  const std::size_t last = name.find_last_of(slashes);
  if (first == last) return name;
  const bool is_rooted =
      first == 0 || std::string_view(" :=~(#.").find(name[first - 1]) != name.npos;
  return is_rooted && name[first + 1] != ' ' ? name.substr(last + 1) : name;
}

ShownScene::ShownScene(const Scene& whole, const Cutaway& cutaway)
    : scene{.precision = whole.precision,
            .world = whole.world,
            .dropped_faces = whole.dropped_faces},
      groups_(whole.groups.size(), no_index) {
  scene.building.site = {whole.building.site.location, whole.building.site.north};
  scene.building.ground_level = whole.building.ground_level;
  for (SceneCamera camera : whole.cameras) {
    camera.name = without_folders(camera.name);
    if (std::isfinite(glm::distance(camera.position, camera.focal_point) + camera.view_angle))
      scene.cameras.push_back(std::move(camera));
  }
  take_polygons(whole, take_parts(whole, cutaway));
}

/// Returns the new place of each.
std::vector<Index> ShownScene::take_parts(const Scene& whole, const Cutaway& cutaway) {
  std::vector<Index> parts(whole.parts.size(), no_index);
  std::vector<Index> materials(whole.materials.size(), no_index);
  std::vector<Index> textures(whole.textures.size(), no_index);
  std::vector<Index> elements(whole.building.elements.size(), no_index);
  for (Index index = 0; index < count_of(parts); ++index) {
    is_whole &= !cutaway.hides(index);
    if (cutaway.hides(index)) continue;
    const Part& part = whole.parts[index];
    const Index material = keep(materials, part.material, scene.materials, [&] {
      Material kept = whole.materials[part.material];
      kept.name = new_names_.emplace(kept.name, without_folders(kept.name))->second;
      const Index texture = kept.texture;
      kept.texture = keep(textures, texture, scene.textures,
                          [&] { return published(whole.textures[texture]); });
      return kept;
    });
    // A tour tells doors by their class.
    const Index element = keep(elements, part.element, scene.building.elements, [&] {
      return BuildingElement{.ifc_class = whole.building.elements[part.element].ifc_class};
    });
    parts[index] = count_of(scene.parts);
    scene.parts.push_back(
        {without_folders(part.object), material, element, take_group(whole, part.group)});
    new_names_.emplace(name_of_part(whole, index), name_of_part(scene, parts[index]));
    new_names_.emplace(path_of_part(whole, index), path_of_part(scene, parts[index]));
  }
  return parts;
}

/// With those that hold it, outermost first.
Index ShownScene::take_group(const Scene& whole, Index group) {
  std::vector<Index> missing;
  for (Index at = group; at != no_index && groups_[at] == no_index; at = whole.groups[at].parent)
    missing.push_back(at);
  for (; !missing.empty(); missing.pop_back()) {
    const auto& [name, parent] = whole.groups[missing.back()];
    const Index place = groups_[missing.back()] = count_of(scene.groups);
    scene.groups.push_back({without_folders(name), parent == no_index ? parent : groups_[parent]});
    new_names_.emplace(path_of_group(whole, missing.back()), path_of_group(scene, place));
  }
  return group == no_index ? group : groups_[group];
}

// Points and vertices that no polygon uses stay, for packing leaves them out.
void ShownScene::take_polygons(const Scene& whole, std::span<const Index> parts) {
  Mesh& mesh = scene.mesh;
  mesh.points = whole.mesh.points;
  mesh.vertices = whole.mesh.vertices;
  if (!is_whole) {
    for (Vertex& vertex : mesh.vertices.edit()) vertex.part = parts[vertex.part];
  }
  Index face = no_index;
  for (Index index = 0; index < count_of(whole.planes); ++index) {
    const Polygon& polygon = whole.mesh.polygons[index];
    if (parts[polygon.part] == no_index) continue;
    scene.face_count += std::exchange(face, polygon.source) != polygon.source;
    mesh.polygons.push_back(
        {count_of(mesh.corners), polygon.corner_count, scene.face_count - 1, parts[polygon.part]});
    std::ranges::copy(whole.mesh.corners_of(index), std::back_inserter(mesh.corners));
    std::ranges::copy(whole.mesh.triangles_of(index), std::back_inserter(mesh.triangles));
    scene.planes.push_back(whole.planes[index]);
    scene.bounds.add(bounds_of(whole.mesh, index));
  }
  if (mesh.polygons.empty()) throw Error("everything is hidden, so there is nothing to publish");
  if (!whole.terrain) return;
  const auto kept_before = [&](Index end) {
    const auto is_kept = [&](const Polygon& polygon) { return parts[polygon.part] != no_index; };
    const std::span all(whole.mesh.polygons);
    return static_cast<Index>(
        std::ranges::count_if(all.first(std::min<std::size_t>(end, all.size())), is_kept));
  };
  Terrain terrain = *whole.terrain;
  const Index end = kept_before(terrain.first_polygon + terrain.polygon_count);
  terrain.first_polygon = kept_before(terrain.first_polygon);
  if (end - terrain.first_polygon == terrain.polygon_count) scene.terrain = std::move(terrain);
}

CutawaySettings ShownScene::translated(CutawaySettings settings) const {
  for (Names* names : {&settings.hidden, &settings.translucent, &settings.isolated}) {
    for (const std::string& name : std::exchange(*names, {})) {
      for (auto [each, end] = new_names_.equal_range(name); each != end; ++each)
        names->insert(each->second);
    }
  }
  return settings;
}

}  // namespace bspwalk::publishing
