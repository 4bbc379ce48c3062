#include "import/assimp_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <assimp/Importer.hpp>
#include <cmath>
#include <glm/matrix.hpp>
#include <span>
#include <sstream>

#include "base/files.h"
#include "import/assimp_run.h"

namespace bspwalk {
namespace {

constexpr ChildLimits assimp_limits{
    .seconds = 20, .seconds_per_megabyte = 3, .megabytes = 2048, .megabytes_per_megabyte = 100};

const ChildJob assimp_job("assimp", [](const std::string& path, const CountInput& count) {
  return pack(run_assimp(path, count));
});

const char* formats_to_try(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  return extension == ".glb" || extension == ".gltf" ? "OBJ or PLY" : "glTF (.glb) or OBJ";
}

AssimpModel read_in_child(const std::filesystem::path& path, const Progress& progress) {
  try {
    return unpack_model(assimp_job.run(path.string(), assimp_limits, progress));
  } catch (const ChildFailure& failure) {
    throw Error(fmt::format("the importer (Assimp) {}; try exporting the model as {}",
                            failure.what(), formats_to_try(path)));
  }
}

/// A small file can hold a great many copies, so they are counted before any is made.
void require_few_enough_triangles(const AssimpModel& model) {
  std::size_t triangles = 0;
  for (const AssimpModel::Instance& instance : model.instances) {
    const AssimpModel::Shape& shape = model.shapes[instance.shape];
    triangles += shape.corners.size() - 2 * shape.face_sizes.size();
  }
  if (triangles > max_scene_triangles) {
    throw Error(fmt::format("with every instance it has {} triangles, over the limit of {}",
                            triangles, max_scene_triangles));
  }
}

std::optional<Image> embedded_image(const AssimpModel& model, const std::string& name) {
  const auto source = std::ranges::find(model.images, name, &AssimpModel::EmbeddedImage::name);
  if (source == model.images.end()) return std::nullopt;
  if (source->size == glm::ivec2(0)) return decode_image(source->bytes);
  if (std::max(source->size.x, source->size.y) > max_image_side) {
    throw Error(fmt::format("it is over the limit of {} pixels a side", max_image_side));
  }
  Image image(source->size);
  for (std::size_t i = 0; i < image.pixels.size(); ++i) {
    const char* bgra = &source->bytes[4 * i];
    image.pixels[i] = Pixel(bgra[2], bgra[1], bgra[0], bgra[3]);
  }
  return image;
}

Material with_texture(const AssimpModel::Finish& finish, const StoredTexture& texture) {
  Material material = finish.material;
  material.texture = texture.index;
  if (std::optional<ClassicMaterial> classic = finish.classic) {
    classic->texture = texture;
    classic->texture_is_missing = !finish.images.color.empty() && !texture.has_color;
    const Material seen = to_material(*classic);
    material.color = seen.color;
    material.emission = seen.emission;
    material.alpha = seen.alpha;
  }
  return material;
}

/// Returns each finish's material.
std::vector<Index> add_materials(const AssimpModel& model, const std::filesystem::path& folder,
                                 SceneBuilder& builder, const Progress& progress) {
  TextureStore textures(builder, folder,
                        [&](const std::string& name) { return embedded_image(model, name); });
  std::vector<Index> materials;
  for (const AssimpModel::Finish& finish : model.finishes) {
    progress.throw_if_cancelled();
    materials.push_back(builder.add_material(with_texture(finish, textures.load(finish.images))));
  }
  return materials;
}

/// The inverse transpose but for its size. Unlike that, it exists for a flattening transform.
glm::dmat3 normal_transform(const glm::dmat3& m) {
  const glm::dmat3 cofactors(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]),
                             glm::cross(m[0], m[1]));
  return glm::determinant(m) < 0 ? -cofactors : cofactors;
}

struct Extent {
  Box placed;
  double reach = 0;  ///< The farthest that any vertex lies from its own node's origin.
};

void add_faces(const AssimpModel::Shape& shape, const glm::dmat4& transform, Index part,
               SceneBuilder& builder, Extent& extent, const Progress& progress) {
  const glm::dmat3 linear(transform);
  const glm::dmat3 to_normal = normal_transform(linear);
  const bool mirrored = glm::determinant(linear) < 0;
  std::vector<FaceCorner> corners;
  auto next = shape.corners.begin();
  for (const Index size : shape.face_sizes) {
    progress.throw_if_cancelled();
    corners.resize(size);
    for (FaceCorner& corner : corners) {
      corner = shape.vertices[*next++];
      const Vector offset = linear * corner.position;
      corner.position = offset + Point(transform[3]);
      // The builder takes a normal that is not finite as missing.
      corner.normal = glm::normalize(to_normal * Vector(corner.normal));
      extent.placed.add(corner.position);
      extent.reach = std::max(extent.reach, glm::length(offset));
    }
    if (mirrored) std::reverse(corners.begin() + 1, corners.end());
    builder.add_face(part, corners);
  }
}

/// Vertices are floats, but nodes place them in doubles: a building keeps its detail on a map.
Rounding rounding_of(const Extent& extent) {
  const double span = std::max(extent.reach, extent.placed.diagonal());
  const bool placed_far = glm::length(extent.placed.centre()) > 16 * span;
  return placed_far ? Rounding{.absolute = Rounding::floats().relative * span} : Rounding::floats();
}

/// Files give a direction only, so the focal point is put as deep as the middle of `bounds`.
void add_camera(SceneCamera camera, const Box& bounds, SceneBuilder& builder) {
  const Vector forward = camera.focal_point - camera.position;
  const double depth = glm::dot(bounds.centre() - camera.position, forward);
  camera.focal_point = camera.position + std::max(depth, bounds.diagonal() / 10) * forward;
  if (std::isfinite(glm::length(camera.focal_point))) builder.add_camera(std::move(camera));
}

}  // namespace

void read_with_assimp(const std::filesystem::path& path, SceneBuilder& builder,
                      Progress& progress) {
  progress.begin("Reading the file");
  const AssimpModel model = read_in_child(path, progress);
  require_few_enough_triangles(model);
  for (const std::string& warning : model.warnings) builder.warn(warning);
  progress.begin("Reading meshes and textures");
  const std::vector<Index> materials = add_materials(model, path.parent_path(), builder, progress);
  Extent extent;
  double done = 0;
  for (const auto& [object, index, transform] : model.instances) {
    const AssimpModel::Shape& shape = model.shapes[index];
    add_faces(shape, transform, builder.add_part(object, materials[shape.finish]), builder, extent,
              progress);
    progress.report(++done / count_of(model.instances));
  }
  for (const SceneCamera& camera : model.cameras) add_camera(camera, extent.placed, builder);
  builder.rounding = rounding_of(extent);
  builder.up_axis = model.up_axis;
  builder.metres_per_unit = model.metres_per_unit;
}

std::vector<std::string> assimp_extensions() {
  std::string patterns;  // "*.3ds;*.obj"
  Assimp::Importer().GetExtensionList(patterns);
  std::vector<std::string> extensions;
  std::istringstream stream(ascii_lower_case(patterns));
  for (std::string pattern; std::getline(stream, pattern, ';');) {
    extensions.push_back(pattern.substr(1));
  }
  return extensions;
}

}  // namespace bspwalk
