#include "saved/description.h"

#include <algorithm>

#include "saved/fields.h"
#include "scene/coordinates.h"

namespace bspwalk::saved {
namespace {

// The file holds these enumerators by their numbers.
static_assert(U8(Wrap::clamp) == 1 && U8(Wrap::mirror) == 2);
static_assert(U8(Alpha::mask) == 1 && U8(Alpha::blend) == 2);
static_assert(U8(Axis::minus_x) == 1 && U8(Axis::plus_y) == 2 && U8(Axis::minus_y) == 3 &&
              U8(Axis::plus_z) == 4 && U8(Axis::minus_z) == 5);

/// Lists each record's fields once, for FieldsOut with a const scene and for FieldsIn.
template <class Fields>
struct SceneFields {
  Fields& io;

  void index(auto& value) { io.template number<U32>(value); }
  void real(auto& value) { io.template number<double>(value); }
  void point(auto& value) { numbers<double>(io, value); }
  void flag(auto& value) { io.code(value, true); }

  void measures(auto& scene) {
    point(scene.bounds.low);
    point(scene.bounds.high);
    point(scene.precision.origin);
    real(scene.precision.absolute);
    real(scene.precision.relative);
    real(scene.precision.limit);
    io.code(scene.world.up_axis, Axis::minus_z);
    real(scene.world.metres_per_unit);
    flag(scene.up_is_guessed);
    flag(scene.unit_is_guessed);
    index(scene.face_count);
    index(scene.dropped_faces);
  }

  void looks(auto& scene) {
    io.list(scene.textures, [&](auto& texture) {
      io.text(texture.name);
      numbers<std::int32_t>(io, texture.image.size);
      flag(texture.pixelated);
    });
    io.list(scene.materials, [&](auto& material) {
      io.text(material.name);
      numbers<float>(io, material.color);
      numbers<float>(io, material.emission);
      index(material.texture);
      io.code(material.wrap_u, Wrap::mirror);
      io.code(material.wrap_v, Wrap::mirror);
      io.code(material.alpha, Alpha::blend);
      io.template number<float>(material.alpha_cutoff);
      flag(material.one_sided);
      flag(material.unlit);
    });
  }

  void objects(auto& scene) {
    io.list(scene.groups, [&](auto& group) {
      io.text(group.name);
      index(group.parent);
    });
    io.list(scene.parts, [&](auto& part) {
      io.text(part.object);
      index(part.material);
      index(part.element);
      index(part.group);
    });
    io.list(scene.cameras, [&](auto& camera) {
      io.text(camera.name);
      point(camera.position);
      point(camera.focal_point);
      real(camera.view_angle);
      flag(camera.opening);
    });
  }

  void building(auto& of) {
    io.list(of.storeys, [&](auto& storey) {
      io.text(storey.name);
      real(storey.elevation);
    });
    io.list(of.property_sets, [&](auto& set) {
      io.text(set.name);
      io.list(set.properties, [&](auto& property) {
        io.text(property.first);
        io.text(property.second);
      });
    });
    io.list(of.elements, [&](auto& element) {
      io.text(element.id);
      io.text(element.ifc_class);
      index(element.storey);
      io.list(element.property_sets, [&](auto& set) { index(set); });
    });
    io.maybe(of.ground_level, [&](auto& level) { real(level); });
    io.maybe(of.site.location, [&](auto& location) {
      real(location.latitude);
      real(location.longitude);
    });
    io.maybe(of.site.north, [&](auto& north) { point(north); });
    io.maybe(of.site.to_map, [&](auto& to_map) {
      for (int column = 0; column < 3; ++column) point(to_map.turn[column]);
      point(to_map.origin);
    });
  }

  void terrain(auto& of) {
    real(of.error);
    index(of.first_polygon);
    index(of.polygon_count);
    io.list(of.seams, [&](auto& seam) {
      point(seam.plane.normal);
      real(seam.plane.offset);
      index(seam.polygon);
      index(seam.depth);
    });
  }

  void all(auto& scene) {
    measures(scene);
    looks(scene);
    objects(scene);
    building(scene.building);
    io.text(scene.face_letters);
    io.list(scene.warnings, [&](auto& warning) { io.text(warning); });
  }
};

bool is_none_or_below(Index index, std::size_t count) {
  return index == no_index || index < count;
}

void check_measures(const Scene& scene) {
  const Box& bounds = scene.bounds;
  const Precision& precision = scene.precision;
  for (const Point point : {bounds.low, bounds.high, precision.origin}) {
    require(glm::length(point) <= 4 * max_coordinate, "its bounds are out of range");
  }
  require(glm::min(bounds.low, bounds.high) == bounds.low, "its bounds are inside out");
  check_size(bounds);
  require(precision.absolute >= 0 && precision.relative >= 0 && precision.limit >= 0 &&
              precision.limit <= max_coordinate,
          "its precision is out of range");
  require(scene.world.metres_per_unit > 0, "its unit has no length");
}

void check_indices(const Scene& scene) {
  const Building& building = scene.building;
  for (const Texture& texture : scene.textures) {
    const glm::ivec2 size = texture.image.size;
    require(glm::clamp(size, 1, max_image_side) == size, "a texture's size is out of range");
  }
  for (const Material& material : scene.materials) {
    require(is_none_or_below(material.texture, scene.textures.size()), "a texture is missing");
  }
  for (std::size_t i = 0; i < scene.groups.size(); ++i) {
    require(is_none_or_below(scene.groups[i].parent, i), "a group comes before its parent");
  }
  for (const Part& part : scene.parts) {
    require(part.material < scene.materials.size(), "a material is missing");
    require(is_none_or_below(part.element, building.elements.size()), "an element is missing");
    require(is_none_or_below(part.group, scene.groups.size()), "a group is missing");
  }
  for (const BuildingElement& element : building.elements) {
    require(is_none_or_below(element.storey, building.storeys.size()), "a storey is missing");
    for (const Index set : element.property_sets) {
      require(set < building.property_sets.size(), "a property set is missing");
    }
  }
}

// The cameras that came with a file are only listed, and are taken as they are.
void check_opening_cameras(const Scene& scene) {
  for (const SceneCamera& camera : scene.cameras) {
    const double reach = glm::distance(camera.position, camera.focal_point);
    require(
        !camera.opening || (reach > 0 && reach + glm::length(camera.position) < max_coordinate &&
                            camera.view_angle > 1e-4 && camera.view_angle < 180),
        "its first camera shows nothing");
  }
}

}  // namespace

std::string describe(const Scene& scene) {
  FieldsOut out;
  SceneFields<FieldsOut>{out}.all(scene);
  return std::move(out.bytes);
}

Scene described_by(std::string_view bytes) {
  Scene scene;
  FieldsIn in{bytes};
  SceneFields<FieldsIn>{in}.all(scene);
  check_measures(scene);
  check_indices(scene);
  check_opening_cameras(scene);
  return scene;
}

std::string describe(const Terrain& terrain) {
  FieldsOut out;
  SceneFields<FieldsOut>{out}.terrain(terrain);
  return std::move(out.bytes);
}

Terrain terrain_described_by(std::string_view bytes) {
  Terrain terrain;
  FieldsIn in{bytes};
  SceneFields<FieldsIn>{in}.terrain(terrain);
  const auto is_sound = [](const Terrain::Seam& seam) {
    return std::abs(glm::length(seam.plane.normal) - 1) < 1e-6 &&
           std::abs(seam.plane.offset) <= 4 * max_coordinate;
  };
  require(terrain.polygon_count <= no_index - terrain.first_polygon &&
              std::ranges::all_of(terrain.seams, is_sound) &&
              std::ranges::is_sorted(terrain.seams, {}, &Terrain::Seam::polygon),
          "its terrain's seams are out of range");
  return terrain;
}

}  // namespace bspwalk::saved
