// .bspw files in memory.

#pragma once

#include "saved/checksum.h"
#include "saved/saved_model.h"

namespace bspwalk::testing {

inline std::string saved_bytes(const Scene& scene, const Tree& tree,
                               const BuildOptions& options = {}, const SavedNotes& notes = {}) {
  std::string bytes;
  write_saved([&](std::string_view piece) { bytes += piece; }, scene, tree, options, notes);
  return bytes;
}

inline SavedModel read_saved_bytes(std::string_view bytes) {
  Progress progress;
  const auto read = [&](std::uint64_t at, std::span<char> into) {
    if (bytes.copy(into.data(), into.size(), at) != into.size()) std::abort();
  };
  return read_saved(saved::SectionReader({bytes.size(), read}, progress));
}

/// Makes every checksum right, so that damage gets as far as the reader's other checks.
inline std::string resealed(std::string bytes) {
  using namespace saved;
  constexpr std::size_t frame = heading_bytes + checksum_bytes;
  for (std::size_t at = header_bytes; at + frame <= bytes.size();) {
    const auto length = RecordIn{&bytes[at + 4]}.take<U64>();
    if (length > bytes.size() - at - frame) break;
    const std::string_view sealed(&bytes[at], heading_bytes + length);
    RecordOut{&bytes[at + sealed.size()]}.put<U64>(Checksum().add(sealed).value());
    at += length + frame;
  }
  return bytes;
}

}  // namespace bspwalk::testing
