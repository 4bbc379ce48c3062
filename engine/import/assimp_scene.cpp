#include "import/assimp_scene.h"

#include <assimp/version.h>

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <span>

#include "import/assimp_materials.h"

namespace bspwalk {
namespace {

struct PlacedNode {
  const aiNode* node;
  glm::dmat4 transform;  ///< To the file's coordinates.
  int depth = 1;
};

/// Every node, in the file's order.
std::vector<PlacedNode> place_nodes(const aiScene& scene, const glm::dmat4& root) {
  std::vector<PlacedNode> placed;
  std::vector<PlacedNode> pending{{scene.mRootNode, root}};
  while (!pending.empty()) {
    const PlacedNode parent = placed.emplace_back(pending.back());
    pending.pop_back();
    if (parent.depth > max_node_depth) throw Error(too_deep());
    for (unsigned i = parent.node->mNumChildren; i-- > 0;) {
      const aiNode* child = parent.node->mChildren[i];
      pending.push_back(
          {child, parent.transform * to_matrix(child->mTransformation), parent.depth + 1});
    }
  }
  return placed;
}

VertexColor vertex_color(const aiColor4D& color, const Surface& surface, bool linear) {
  const glm::vec3 rgb(color.r, color.g, color.b);
  const glm::vec4 result(linear ? rgb : srgb_to_linear(rgb), surface.vertex_alpha ? color.a : 1);
  return to_vertex_color(std::isfinite(glm::dot(result, result)) ? result : glm::vec4(1));
}

std::vector<FaceCorner> vertices_of(const aiMesh& mesh, const Surface& surface,
                                    bool linear_colors) {
  const aiVector3D* uvs =
      mesh.mTextureCoords[mesh.HasTextureCoords(surface.uv_channel) ? surface.uv_channel : 0];
  std::vector<FaceCorner> vertices(mesh.mVertices ? mesh.mNumVertices : 0);
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    FaceCorner& vertex = vertices[i];
    vertex.position = to_vector(mesh.mVertices[i]);
    if (mesh.mNormals) vertex.normal = to_vector(mesh.mNormals[i]);
    if (uvs) vertex.uv = surface.uv_transform * glm::vec3(uvs[i].x, uvs[i].y, 1);
    if (mesh.mColors[0]) vertex.color = vertex_color(mesh.mColors[0][i], surface, linear_colors);
  }
  return vertices;
}

AssimpModel::Shape to_shape(const aiMesh& mesh, const Surface& surface, bool linear_colors) {
  AssimpModel::Shape shape{surface.finish, vertices_of(mesh, surface, linear_colors)};
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    if (face.mNumIndices < 3) continue;  // A point or a line.
    for (const unsigned index : std::span(face.mIndices, face.mNumIndices)) {
      if (index >= shape.vertices.size()) throw Error("a face uses a vertex that does not exist");
      shape.corners.push_back(index);
    }
    shape.face_sizes.push_back(face.mNumIndices);
  }
  return shape;
}

/// Names that Assimp makes up for its own nodes start with a bracket or a dollar.
std::string object_name(const aiNode& node, const aiMesh& mesh) {
  const std::string name = node.mName.C_Str();
  return name.empty() || name[0] == '<' || name[0] == '$' ? mesh.mName.C_Str() : name;
}

double vertical_degrees(const aiCamera& camera, bool gltf) {
  const double width = camera.mHorizontalFOV;
  const double aspect = camera.mAspect > 0 ? camera.mAspect : gltf ? 1 : 4.0 / 3;
  // Before 5.3, Assimp widens glTF's vertical angle by plain multiplication.
  const bool is_multiplied =
      gltf && std::pair(aiGetVersionMajor(), aiGetVersionMinor()) < std::pair(5U, 3U);
  const double degrees =
      glm::degrees(is_multiplied ? width / aspect : 2 * std::atan(std::tan(width / 2) / aspect));
  return degrees >= 1 && degrees <= 170 ? degrees : SceneCamera().view_angle;
}

SceneCamera to_camera(const aiCamera& camera, const glm::dmat4& transform, bool gltf) {
  // Assimp repeats a glTF node's translation in its camera.
  const Point eye = transform * glm::dvec4(gltf ? Point(0) : to_vector(camera.mPosition), 1);
  const Vector forward = glm::normalize(glm::dmat3(transform) * to_vector(camera.mLookAt));
  return {camera.mName.C_Str(), eye, eye + forward, vertical_degrees(camera, gltf)};
}

}  // namespace

AssimpModel to_model(const aiScene& scene, const FormatTraits& traits) {
  AssimpModel model{.up_axis = traits.up_axis, .metres_per_unit = traits.metres_per_unit};
  AssimpMaterials materials(scene, traits, model);
  std::vector<Index> shapes(scene.mNumMeshes, no_index);
  const std::vector<PlacedNode> nodes = place_nodes(scene, traits.root);
  for (const auto& [node, transform, depth] : nodes) {
    for (const unsigned index : std::span(node->mMeshes, node->mNumMeshes)) {
      if (index >= scene.mNumMeshes) throw Error("a node uses a mesh that does not exist");
      const aiMesh& mesh = *scene.mMeshes[index];
      if (!mesh.HasFaces()) continue;
      if (shapes[index] == no_index) {
        shapes[index] = count_of(model.shapes);
        model.shapes.push_back(to_shape(mesh, materials.surface_of(mesh), traits.gltf));
      }
      model.instances.push_back({object_name(*node, mesh), shapes[index], transform});
    }
  }
  for (const aiCamera* camera : std::span(scene.mCameras, scene.mNumCameras)) {
    const auto placed = std::ranges::find_if(
        nodes, [&](const PlacedNode& candidate) { return candidate.node->mName == camera->mName; });
    if (placed != nodes.end()) {
      model.cameras.push_back(to_camera(*camera, placed->transform, traits.gltf));
    }
  }
  return model;
}

}  // namespace bspwalk
