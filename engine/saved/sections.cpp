#include "saved/sections.h"

#include <fmt/core.h>

#include <array>

#include "saved/checksum.h"

namespace bspwalk::saved {
namespace {

/// As in PNG, a transfer that changes line ends or drops the eighth bit spoils it.
constexpr std::string_view signature = "\211BSPW\r\n\032";
constexpr U32 format_version = 1;
constexpr std::string_view end_tag = "DONE";
/// It stays in the processor's cache from the read to the checksum to the decoding.
constexpr std::size_t block_bytes = std::size_t{128} << 10;

template <class Stored>
std::string encoded(U64 value) {
  FieldsOut out;
  out.number<Stored>(value);
  return out.bytes;
}

std::string heading_of(std::string_view tag, U64 length) {
  return std::string(tag) + encoded<U64>(length);
}

[[noreturn]] void cut_off() {
  throw Error("it is cut off or damaged: it ends too soon");
}

}  // namespace

SectionWriter::SectionWriter(const PutBytes& put) : put_(put) {
  put_(std::string(signature) + encoded<U32>(format_version));
}

void SectionWriter::write(std::string_view tag, std::string_view contents) {
  write_blocks({tag, 1}, contents.size(), [&](std::size_t begin, std::size_t end, char* block) {
    contents.copy(block, end - begin, begin);
  });
}

void SectionWriter::write_blocks(Table table, std::size_t count, const FillBlock& fill) {
  Checksum checksum;
  const auto put = [&](std::string_view bytes) {
    checksum.add(bytes);
    put_(bytes);
  };
  put(heading_of(table.tag, count * table.record_bytes));
  std::string block;
  for (std::size_t begin = 0, end = 0; begin < count; begin = end) {
    end = std::min(begin + block_bytes / table.record_bytes, count);
    block.resize((end - begin) * table.record_bytes);
    fill(begin, end, block.data());
    put(block);
  }
  put_(encoded<U64>(checksum.value()));
}

void SectionWriter::finish() {
  write(end_tag, "");
}

SectionReader::SectionReader(ByteSource source, Progress& progress)
    : source_(std::move(source)), progress_(progress) {
  check_header();
  U64 offset = header_bytes;
  while (sections_.empty() || sections_.back().tag != end_tag) {
    progress_.throw_if_cancelled();
    if (source_.size - offset < heading_bytes + checksum_bytes) cut_off();
    std::array<char, heading_bytes> heading{};
    source_.read(offset, heading);
    offset += heading_bytes;
    const auto length = RecordIn{&heading[4]}.take<U64>();
    if (length > source_.size - offset - checksum_bytes) cut_off();
    sections_.push_back({{heading.data(), 4}, offset, length});
    require(std::ranges::all_of(sections_.back().tag, [](char c) { return c >= 'A' && c <= 'Z'; }),
            "a section has no tag");
    offset += length + checksum_bytes;
  }
  require(offset == source_.size, "something follows its end");
  contents(sections_.back());
  sections_.pop_back();
}

void SectionReader::check_header() const {
  if (source_.size == 0) throw Error("the file is empty");
  std::string header(std::min<U64>(source_.size, header_bytes), '\0');
  source_.read(0, header);
  if (!signature.starts_with(header.substr(0, signature.size()))) {
    if (header.find("BSPW") != std::string::npos) damaged("it was copied or saved as text");
    throw Error("it is damaged, or was not made by bspwalk build");
  }
  if (header.size() < header_bytes) cut_off();
  const auto version = RecordIn{&header[signature.size()]}.take<U32>();
  require(version > 0, "it has no version");
  if (version > format_version) {
    throw Error(fmt::format(
        "it is of version {}, from a later release of bspwalk; this one reads up to version {}",
        version, format_version));
  }
}

const SectionPlace* SectionReader::find(std::string_view tag) const {
  const auto found = std::ranges::find(sections_, tag, &SectionPlace::tag);
  return found == sections_.end() ? nullptr : &*found;
}

const SectionPlace& SectionReader::get(std::string_view tag) const {
  const SectionPlace* section = find(tag);
  if (!section) damaged(fmt::format("section {} is missing", tag));
  return *section;
}

U32 SectionReader::count(Table table) const {
  const U64 count = get(table.tag).length / table.record_bytes;
  require(count < U64{1} << 31, "a section has too many records");
  return static_cast<U32>(count);
}

std::string SectionReader::contents(const SectionPlace& section) const {
  std::string bytes;
  read_blocks(section, 1, [&](std::string_view block) { bytes += block; });
  return bytes;
}

void SectionReader::read_blocks(const SectionPlace& section, std::size_t record_bytes,
                                const std::function<void(std::string_view)>& take) const {
  require(section.length % record_bytes == 0, "a section ends within a record");
  Checksum checksum;
  checksum.add(heading_of(section.tag, section.length));
  std::string block;
  for (U64 done = 0; done < section.length; done += block.size()) {
    block.resize(std::min<U64>(block_bytes / record_bytes * record_bytes, section.length - done));
    source_.read(section.offset + done, block);
    checksum.add(block);
    take(block);
    progress_.report(static_cast<double>(bytes_read_ += block.size()) /
                     static_cast<double>(source_.size));
  }
  block.resize(checksum_bytes);
  source_.read(section.offset + section.length, block);
  if (block != encoded<U64>(checksum.value())) {
    damaged(fmt::format("the checksum of section {} is wrong", section.tag));
  }
}

}  // namespace bspwalk::saved
