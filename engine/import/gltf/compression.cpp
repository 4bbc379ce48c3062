#include "import/gltf/compression.h"

#include <draco/compression/decode.h>
#include <meshoptimizer.h>

namespace bspwalk::gltf {
namespace {

[[noreturn]] void refuse_meshopt() {
  throw Error("its meshopt data is damaged");
}

/// The library asserts what is checked here.
void apply_filter(const std::string& filter, std::string& data, std::size_t stride) {
  const std::size_t count = data.size() / stride;
  if (filter == "OCTAHEDRAL" && stride <= 8) {
    meshopt_decodeFilterOct(data.data(), count, stride);
  } else if (filter == "QUATERNION" && stride == 8) {
    meshopt_decodeFilterQuat(data.data(), count, stride);
  } else if (filter == "EXPONENTIAL") {
    meshopt_decodeFilterExp(data.data(), count, stride);
  } else if (!filter.empty() && filter != "NONE") {
    refuse_meshopt();
  }
}

Accessor values_of(const draco::Mesh& mesh, const draco::PointAttribute& attribute,
                   const Json& accessor) {
  const int components = attribute.num_components();
  if (components < 1 || components > 4) throw Error("its Draco data is damaged");
  std::vector<double> values(std::size_t{mesh.num_points()} * components);
  for (draco::PointIndex point(0); point < mesh.num_points(); ++point) {
    attribute.ConvertValue(attribute.mapped_index(point),
                           &values[std::size_t{point.value()} * components]);
  }
  // Some encoders leave it to the accessor to say that integers are normalised.
  const double full_scale = full_scale_of(whole(accessor, "componentType"));
  if (flag(accessor, "normalized") && full_scale > 0 && !attribute.normalized() &&
      draco::IsDataTypeIntegral(attribute.data_type())) {
    for (double& value : values) value /= full_scale;
  }
  return {std::move(values), components};
}

}  // namespace

bool can_unpack_meshopt(const Json& packing, std::string_view bytes) {
  return text(packing, "mode") != "ATTRIBUTES" ||
         (!bytes.starts_with('\xA1') && text(packing, "filter") != "COLOR");
}

std::string unpack_meshopt(const Json& packing, std::string_view bytes) {
  if (!can_unpack_meshopt(packing, bytes)) {
    throw Error(
        "the newer codec of KHR_meshopt_compression is not read; pack it with "
        "EXT_meshopt_compression or Draco");
  }
  constexpr std::size_t most_expansion = 128;  // The codecs reach 64.
  const std::size_t count = whole(packing, "count");
  const std::size_t stride = whole(packing, "byteStride");
  if (stride == 0 || stride > 256 || count * stride > most_expansion * bytes.size())
    refuse_meshopt();
  std::string data(count * stride, '\0');
  const auto* in = reinterpret_cast<const unsigned char*>(bytes.data());
  const std::string mode = text(packing, "mode");
  const bool fits_indices = stride == 2 || stride == 4;
  int failure = 1;
  if (mode == "ATTRIBUTES" && stride % 4 == 0) {
    failure = meshopt_decodeVertexBuffer(data.data(), count, stride, in, bytes.size());
    apply_filter(text(packing, "filter"), data, stride);
  } else if (mode == "TRIANGLES" && fits_indices && count % 3 == 0) {
    failure = meshopt_decodeIndexBuffer(data.data(), count, stride, in, bytes.size());
  } else if (mode == "INDICES" && fits_indices) {
    failure = meshopt_decodeIndexSequence(data.data(), count, stride, in, bytes.size());
  }
  if (failure != 0) refuse_meshopt();
  return data;
}

Arrays unpack_draco(Document& document, const Json& primitive) {
  const Json& packing = extension(primitive, "KHR_draco_mesh_compression");
  if (packing.is_null()) return {};
  const std::string_view bytes = document.view(member(packing, "bufferView"));
  draco::DecoderBuffer buffer;
  buffer.Init(bytes.data(), bytes.size());
  auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
  if (!decoded.ok())
    throw Error("its Draco data is damaged: " + decoded.status().error_msg_string());
  const draco::Mesh& mesh = *decoded.value();

  std::vector<double> indices;
  for (draco::FaceIndex face(0); face < mesh.num_faces(); ++face) {
    for (const draco::PointIndex& point : mesh.face(face)) indices.push_back(point.value());
  }
  Arrays arrays{.indices = Accessor(std::move(indices), 1)};
  const Json& ids = member(packing, "attributes");
  for (const auto& [name, accessor] : member(primitive, "attributes").items()) {
    if (!ids.contains(name)) continue;
    const draco::PointAttribute* attribute = mesh.GetAttributeByUniqueId(whole(ids, name.c_str()));
    if (!attribute) throw Error("its Draco data lacks an attribute that it names");
    arrays.attributes[name] = values_of(mesh, *attribute, document.entry("accessors", accessor));
  }
  return arrays;
}

}  // namespace bspwalk::gltf
