#include <array>
#include <cstdint>
#include <cstdlib>

#include "base/random.h"
#include "import/ifc/ifc_model.h"
#include "import/readers/encoding.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* bytes, std::size_t size, std::size_t most);

/// Random bytes seldom get past the parser. So mostly, it puts another number or reference, or one
/// of the file's own, in the place of one.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* bytes, std::size_t size,
                                               std::size_t most, unsigned seed) {
  constexpr std::array numbers{"0.",     "1.",      "-1.",       "2.",    "0.5",  "3",
                               "1.E-9",  "1.E-5",   "6.2831853", "1000.", "1.E9", "1.E17",
                               "1.E300", "1.E-300", "$",         "()",    ".F."};
  bspwalk::Random random(seed);
  std::string text(reinterpret_cast<const char*>(bytes), size);
  const char* starts = random.below(3) == 0 ? "#" : "-0123456789";
  const auto pick = [&] {
    std::size_t at = random.below(bspwalk::count_of(text));
    do {
      at = text.find_first_of(starts, at + 1);
    } while (at != std::string::npos && text[at - 1] != '(' && text[at - 1] != ',');
    return std::pair(at, text.find_first_of(",)", at) - at);
  };
  const auto [at, length] = pick();
  const auto [from, count] = pick();
  if (random.below(4) == 0 || at == std::string::npos || from == std::string::npos) {
    return LLVMFuzzerMutate(bytes, size, most);
  }
  const bool is_copied = *starts == '#' || random.below(2) == 0;
  text.replace(at, length,
               is_copied ? text.substr(from, count) : numbers[random.below(numbers.size())]);
  return text.copy(reinterpret_cast<char*>(bytes), most);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace bspwalk;
  try {
    Progress progress;
    const Scene scene =
        ifc::read_model(narrow_text({reinterpret_cast<const char*>(bytes), size}), progress);
    for (const Plane& plane : scene.planes) {
      if (!(std::abs(glm::length(plane.normal) - 1) < 1e-6 && std::isfinite(plane.offset)))
        std::abort();
    }
  } catch (const Error&) {  // A refusal is a right answer.
  }
  return 0;
}
