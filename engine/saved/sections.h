// The frame of a .bspw file: a header, then sections that each have a tag, a length and a checksum.

#pragma once

#include <algorithm>
#include <atomic>
#include <functional>
#include <span>

#include "base/files.h"
#include "base/progress.h"
#include "saved/fields.h"

namespace bspwalk::saved {

inline constexpr std::size_t header_bytes = 12;
/// Before a section's contents, and after them.
inline constexpr std::size_t heading_bytes = 12;
inline constexpr std::size_t checksum_bytes = 8;

/// A section that is a run of records of one length.
struct Table {
  std::string_view tag;
  std::size_t record_bytes;
};

class SectionWriter {
 public:
  /// Writes the header.
  explicit SectionWriter(const PutBytes& put);

  void write(std::string_view tag, std::string_view contents);
  /// Calls `encode(i, RecordOut&)` for each record, in order. It holds only a block at a time.
  template <class Encode>
  void write(Table table, std::size_t count, Encode encode) {
    write_blocks(table, count, [&](std::size_t begin, std::size_t end, char* block) {
      RecordOut out{block};
      for (std::size_t i = begin; i < end; ++i) encode(i, out);
    });
  }
  /// Writes the last section.
  void finish();

 private:
  using FillBlock = std::function<void(std::size_t begin, std::size_t end, char* block)>;
  void write_blocks(Table table, std::size_t count, const FillBlock& fill);

  const PutBytes& put_;
};

/// Bytes that several threads may read at once.
struct ByteSource {
  U64 size = 0;
  std::function<void(U64 offset, std::span<char> into)> read;
};

struct SectionPlace {
  std::string tag;
  U64 offset = 0;  ///< Of its contents.
  U64 length = 0;
};

/// Safe from any thread. A section's checksum is tested when it has been read, so what takes its
/// records cannot trust them. Failures throw Error with the cause alone, or Cancelled.
class SectionReader {
 public:
  /// Checks the header, and that the sections fill the file.
  SectionReader(ByteSource source, Progress& progress);

  /// In the file's order, without the one that ends it.
  std::span<const SectionPlace> all() const { return sections_; }
  /// The first with that tag, or null.
  const SectionPlace* find(std::string_view tag) const;
  /// The same for one that must be there.
  const SectionPlace& get(std::string_view tag) const;
  /// Its records, which are fewer than 2³¹.
  U32 count(Table table) const;

  std::string contents(const SectionPlace& section) const;
  /// Hands over whole records, a block at a time.
  void read_blocks(const SectionPlace& section, std::size_t record_bytes,
                   const std::function<void(std::string_view)>& take) const;
  /// Calls `decode(RecordIn&)` for each record, in order.
  template <class Decode>
  void read(Table table, Decode decode) const {
    read_blocks(get(table.tag), table.record_bytes, [&](std::string_view block) {
      for (RecordIn in{block.data()}; in.at != block.data() + block.size();) decode(in);
    });
  }

 private:
  void check_header() const;

  ByteSource source_;
  Progress& progress_;
  std::vector<SectionPlace> sections_;
  mutable std::atomic<U64> bytes_read_ = 0;
};

}  // namespace bspwalk::saved
