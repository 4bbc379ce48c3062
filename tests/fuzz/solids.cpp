// Boxes on a small grid, so that they touch and share planes, then nudged, turned and damaged.

#include <fmt/core.h>
#include <fuzzer/FuzzedDataProvider.h>

#include "support/solid_checks.h"

namespace bspwalk::testing {
namespace {

Box box_from(FuzzedDataProvider& data) {
  Box box;
  for (int axis = 0; axis < 3; ++axis) {
    const int byte = data.ConsumeIntegral<std::uint8_t>();
    box.low[axis] = byte & 3;
    box.high[axis] = box.low[axis] + 1 + (byte >> 2 & 3);
  }
  return box;
}

/// Sound boxes must give the right result.
std::string check_sound(SetOperation operation, FuzzedDataProvider& data, Random& random) {
  const double noise = data.PickValueInArray({0.0, 1e-13, 1e-10, 1e-8, 1e-6, 5e-6});
  const glm::dmat4 motion = data.ConsumeBool() ? random_motion(random, 1000) : glm::dmat4(1);
  std::vector<Box> boxes{box_from(data), box_from(data)};
  while (data.remaining_bytes() > 0) boxes.push_back(box_from(data));
  return check_on_lattice(operation, boxes, motion, noise, random);
}

/// Whatever is done to the others, a result is closed if the first operand was.
std::string check_damaged(SetOperation operation, FuzzedDataProvider& data, Random& random) {
  std::vector<Polyhedron> operands;
  do {
    const Box box = box_from(data);
    Polyhedron faces = box_solid(box.low, box.high);
    if (data.ConsumeBool()) transform(faces, random_motion(random, 1));
    for (int harm = operands.empty() ? 0 : data.ConsumeIntegralInRange(0, 3); harm > 0; --harm) {
      Ring& ring = faces[data.ConsumeIntegralInRange(0, 5)].ring;
      const int kind = data.ConsumeIntegralInRange(0, 3);
      if (kind == 0) std::ranges::reverse(ring);
      if (kind == 1 && !ring.empty()) ring.pop_back();
      if (kind == 2 && !ring.empty()) ring[0].x += data.PickValueInArray({1e-9, 5e-5, 1e-3, 1.0});
      if (kind == 3) faces.push_back({ring});
    }
    if (operands.size() > 1 && data.ConsumeBool()) {
      operands.back().insert(operands.back().end(), faces.begin(), faces.end());
    } else {
      operands.push_back(faces);
    }
  } while (data.remaining_bytes() > 0);
  try {
    return is_closed(combine(operation, operands, solid_tolerance, Progress()))
               ? ""
               : "it is not closed";
  } catch (const SetOperationFailed&) {
    return "";
  }
}

}  // namespace
}  // namespace bspwalk::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace bspwalk;
  FuzzedDataProvider data(bytes, size);
  Random random(data.ConsumeIntegral<std::uint16_t>());
  const auto operation = static_cast<SetOperation>(data.ConsumeIntegralInRange(0, 2));
  const auto check = data.ConsumeBool() ? testing::check_sound : testing::check_damaged;
  const std::string fault = check(operation, data, random);
  if (fault.empty()) return 0;
  fmt::print(stderr, "{}\n", fault);
  std::abort();
}
