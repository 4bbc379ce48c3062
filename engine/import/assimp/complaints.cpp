#include "import/assimp/complaints.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <span>

#include "base/files.h"

namespace bspwalk {
namespace {

// Phrases of Assimp's log, in lower case.

/// These cost nothing that would be drawn.
constexpr std::array harmless_complaints{"animation", "no material assigned"};
constexpr std::array cut_off{"unexpected eof", "unexpected end of file", "chunk overflow",
                             "chunk is too large"};
constexpr std::array bad_index{"out-of-range indices",        "vertex index overflow",
                               "invalid vertex ref",          "invalid vertex index",
                               "vertex index is out of",      "face index is out of",
                               "face record, index is out of"};
/// Losses that it logs as mere warnings.
constexpr std::array skipped{"failed to resolve", "unable to resolve", "not currently",
                             "vertex index out of bounds"};

}  // namespace

void Complaints::write(const char* line) {
  const std::string_view entry(line);  // "Error, T0: the message"
  const std::string text = printable(entry.substr(entry.find(": ") + 2));
  const std::string lower = ascii_lower_case(text);
  const auto mentions = [&](std::span<const char* const> phrases) {
    return std::ranges::any_of(
        phrases, [&](const char* phrase) { return lower.find(phrase) != std::string::npos; });
  };
  if (mentions(cut_off)) {
    damage_ = "the file is cut off (" + text + ")";
  } else if (mentions(harmless_complaints)) {
    return;
  } else if (mentions(bad_index)) {
    damage_ = "a face uses a vertex that does not exist";
  } else if ((entry.starts_with("Error") || mentions(skipped)) && losses_++ == 0) {
    first_loss_ = text;
  }
}

std::vector<std::string> Complaints::warnings() const {
  std::vector<std::string> warnings;
  if (losses_ > 0) {
    warnings.push_back(fmt::format("parts may be missing or incomplete: Assimp reports \"{}\"{}",
                                   first_loss_,
                                   losses_ > 1 ? fmt::format(" and {} more", losses_ - 1) : ""));
  }
  return warnings;
}

std::string printable(std::string_view message) {
  std::string text(message.substr(0, 300));
  std::ranges::replace_if(
      text, [](unsigned char code) { return code < ' ' || code == 0x7f; }, ' ');
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

}  // namespace bspwalk
