#include "import/assimp/scene.h"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>
#include <glm/trigonometric.hpp>
#include <map>
#include <span>

#include "import/assimp/materials.h"
#include "import/placed/numbers.h"

namespace bspwalk {
namespace {

Vector to_vector(const aiVector3D& vector) {
  return {vector.x, vector.y, vector.z};
}

Shape to_shape(const aiMesh& mesh, unsigned uv_channel) {
  const aiVector3D* uvs = mesh.mTextureCoords[mesh.HasTextureCoords(uv_channel) ? uv_channel : 0];
  Shape shape{std::vector<FaceCorner>(mesh.mVertices ? mesh.mNumVertices : 0)};
  for (std::size_t i = 0; i < shape.vertices.size(); ++i) {
    FaceCorner& vertex = shape.vertices[i];
    vertex.position = to_vector(mesh.mVertices[i]);
    if (mesh.mNormals) vertex.normal = to_vector(mesh.mNormals[i]);
    if (uvs) vertex.uv = to_vector(uvs[i]);
    if (const aiColor4D* colors = mesh.mColors[0]) {
      vertex.color = classic_vertex_color({colors[i].r, colors[i].g, colors[i].b, colors[i].a});
    }
  }
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    shape.add_face(std::span<const Index>(face.mIndices, face.mNumIndices));
  }
  return shape;
}

class AssimpConverter {
 public:
  AssimpConverter(const aiScene& scene, bool is_z_up) : scene_(scene), is_z_up_(is_z_up) {}

  PlacedModel convert() && {
    add_node(*scene_.mRootNode, 0, 1);
    if (is_z_up_) {
      model_.nodes[1].transform = glm::dmat4(1);  // Assimp's own turn to +Y.
      model_.up_axis = Axis::plus_z;
    }
    return std::move(model_);
  }

 private:
  void add_node(const aiNode& node, Index parent, int depth) {
    if (depth > max_node_depth) throw Error(too_deep());
    const Index index = model_.add_child(parent, {node.mName.C_Str()});
    model_.nodes[index].transform = glm::transpose(glm::make_mat4(&node.mTransformation.a1));
    // Names that Assimp makes up for its own nodes start with a bracket or a dollar.
    const bool is_named = std::string_view("<$\0", 3).find(node.mName.data[0]) == std::string::npos;
    for (const unsigned mesh : std::span(node.mMeshes, node.mNumMeshes)) {
      if (mesh >= scene_.mNumMeshes) throw Error("a node uses a mesh that does not exist");
      model_.add_child(index, {.name = is_named ? "" : scene_.mMeshes[mesh]->mName.C_Str(),
                               .uses = {use_of(*scene_.mMeshes[mesh])}});
    }
    if (!is_named) model_.nodes[index].name.clear();
    for (const aiCamera* camera : std::span(scene_.mCameras, scene_.mNumCameras)) {
      if (camera->mName == node.mName) add_camera(*camera, index);
    }
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
      add_node(*child, index, depth + 1);
    }
  }

  void add_camera(const aiCamera& camera, Index parent) {
    const Point eye = to_vector(camera.mPosition);
    model_.add_child(
        parent, {.transform = looking(eye, eye + to_vector(camera.mLookAt)),
                 .view_angle = vertical_degrees(glm::degrees(camera.mHorizontalFOV),
                                                camera.mAspect > 0 ? camera.mAspect : 4.0 / 3)});
  }

  const PlacedModel::Use& use_of(const aiMesh& mesh) {
    const auto [use, is_new] = uses_.try_emplace(&mesh);
    if (!is_new) return use->second;
    if (mesh.mMaterialIndex >= scene_.mNumMaterials)
      throw Error("a mesh's material does not exist");
    ClassicLook look = look_of(*scene_.mMaterials[mesh.mMaterialIndex], scene_, model_);
    look.classic.diffuse_tints_texture = !is_z_up_;
    const auto [finish, is_first] = finishes_.try_emplace(mesh.mMaterialIndex);
    if (is_first) finish->second = model_.add(look.to_finish(model_));
    const Index uv_channel = index_in(look.leading_map().uv_set, 0);
    return use->second = {model_.add(to_shape(mesh, uv_channel)), {finish->second}};
  }

  const aiScene& scene_;
  bool is_z_up_;  ///< In those formats a texture also replaces the colour.
  PlacedModel model_;
  std::map<const aiMesh*, PlacedModel::Use> uses_;
  std::map<unsigned, Index> finishes_;
};

}  // namespace

PlacedModel to_model(const aiScene& scene, std::string_view importer) {
  const auto is = [&](const char* name) { return importer.find(name) != std::string::npos; };
  const bool is_z_up = is("ASE") || is("Blender") || is("Quake III") || is("MD5");
  PlacedModel model = AssimpConverter(scene, is_z_up).convert();
  if (is("glTF")) {
    model.up_axis = Axis::plus_y;
    model.metres_per_unit = 1;
  }
  if (is("Blender")) {
    model.warnings.emplace_back(
        "a .blend file loses its node materials with their textures, and most modifiers; export "
        "glTF (.glb) to keep them");
  }
  return model;
}

}  // namespace bspwalk
