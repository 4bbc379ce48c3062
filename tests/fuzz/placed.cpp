// The readers of a PlacedModel, and what is then done with it.

#include <array>
#include <cstdint>

#include "base/random.h"
#include "import/3ds/3ds.h"
#include "import/3mf/3mf.h"
#include "import/ac3d/ac3d.h"
#include "import/archive/kml.h"
#include "import/collada/collada.h"
#include "import/dxf/dxf.h"
#include "import/fbx/fbx.h"
#include "import/gltf/gltf.h"
#include "import/placed/add_placed_model.h"
#include "import/placed/census.h"
#include "import/placed/packing.h"
#include "import/x3d/x3d.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* bytes, std::size_t size, std::size_t most);

/// Random bytes seldom get past a parser of text. So mostly, it puts another number in the place of
/// one.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* bytes, std::size_t size,
                                               std::size_t most, unsigned seed) {
  constexpr std::array numbers{"0",     "1",      "-1",         "2",   "3",    "4",
                               "7",     "0.5",    "1e-9",       "90",  "1e17", "1e300",
                               "65535", "1e-300", "4294967295", "nan", ""};
  bspwalk::Random random(seed);
  std::string text(reinterpret_cast<const char*>(bytes), size);
  const std::size_t at =
      text.find_first_of("-0123456789", random.below(bspwalk::count_of(text) + 1));
  const bool is_binary = text.find('\0') != std::string::npos;
  if (random.below(3) == 0 || is_binary || at == std::string::npos)
    return LLVMFuzzerMutate(bytes, size, most);
  text.replace(at, text.find_first_not_of("-.0123456789", at) - at,
               numbers[random.below(numbers.size())]);
  return text.copy(reinterpret_cast<char*>(bytes), most);
}

namespace {

using namespace bspwalk;

/// The first byte chooses the reader. What follows a form feed is every file that the model names.
PlacedModel read_any(std::string_view input) {
  const char format = input.empty() ? ' ' : input[0];
  const bool is_text = input.find('\0') == std::string::npos;
  const std::size_t end = std::min(is_text ? input.find('\f') : std::string::npos, input.size());
  std::string bytes(input.substr(0, end).substr(end > 0 ? 1 : 0));
  const ReadNamedFile other = [&](const std::string& name) -> std::optional<std::string> {
    if (name.ends_with(".rels")) return std::nullopt;
    return name.ends_with("3dmodel.model") ? bytes : std::string(input.substr(end));
  };
  if (format == 'm') return manufacturing::read(other);
  const auto read = format == 'g'   ? gltf::read
                    : format == 'a' ? ac3d::read
                    : format == 'c' ? collada::read
                    : format == 'f' ? fbx::read
                    : format == 'd' ? dxf::read
                    : format == 'x' ? x3d::read
                    : format == 'k' ? kml::read
                                    : studio::read;
  return read(std::string(bytes), other);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  std::string packed;
  try {
    packed = pack(read_any({reinterpret_cast<const char*>(bytes), size}));
  } catch (const Error&) {  // A refusal is a right answer.
    return 0;
  }
  const PlacedModel model = unpack_model(packed);  // No reader may hand back what this refuses.
  try {
    constexpr double most_triangles = 2000;  // More would only take longer.
    if (count_triangles(model) > most_triangles) return 0;
    SceneBuilder builder;
    Progress progress;
    add_placed_model(model, std::nullopt, builder, progress);
    std::move(builder).finish();
  } catch (const Error&) {
  }
  return 0;
}
