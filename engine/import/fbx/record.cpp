#include "import/fbx/record.h"

#include <zlib.h>

#include <algorithm>
#include <charconv>

#include "import/placed/bytes.h"
#include "import/placed/numbers.h"
#include "import/readers/text_reader.h"

namespace bspwalk::fbx {
namespace {

/// Of one number of that type, in either case; 0 for other types.
std::size_t width_of(char type) {
  const auto is_in = [&](std::string_view types) { return types.find(type) != std::string::npos; };
  return is_in("CcBbZ") ? 1 : is_in("Y") ? 2 : is_in("IiFf") ? 4 : is_in("LlDd") ? 8 : 0;
}

double take_number(Bytes& bytes, char type) {
  if (type == 'D' || type == 'd') return bytes.take<double>();
  if (type == 'F' || type == 'f') return bytes.take<float>();
  const std::size_t width = width_of(type);
  if (width == 8) return static_cast<double>(bytes.take<std::int64_t>());
  if (width == 4) return bytes.take<std::int32_t>();
  return width == 2 ? bytes.take<std::int16_t>() : bytes.take<std::uint8_t>();
}

std::string inflated(std::string_view packed, std::size_t size) {
  constexpr std::size_t most_expansion = 1032;  // Deflate's own bound.
  if (size > most_expansion * packed.size()) throw Error("a packed array is damaged");
  std::string bytes(size, '\0');
  uLongf length = size;
  const int status = uncompress(reinterpret_cast<Bytef*>(bytes.data()), &length,
                                reinterpret_cast<const Bytef*>(packed.data()), packed.size());
  if (status != Z_OK || length != size) throw Error("a packed array is damaged");
  return bytes;
}

class BinaryParser {
 public:
  explicit BinaryParser(std::string_view file) : size_(file.size()), bytes_(file) {
    bytes_.take(23);
    is_wide_ = bytes_.take<std::uint32_t>() >= 7500;
  }

  /// Reads records up to the empty one that ends a list, or to the offset `end`.
  void read_children(Record& parent, std::size_t end, int depth) {
    if (depth > max_record_depth) throw Error("its records nest too deep");
    while (offset() < end) {
      const std::size_t next = take_size();
      std::size_t count = take_size();
      take_size();
      const std::string_view name = bytes_.take(bytes_.take<std::uint8_t>());
      if (next == 0) return;
      Record& record = parent.children.emplace_back(Record{name});
      for (; count > 0; --count) record.values.push_back(take_value());
      read_children(record, next, depth + 1);
      bytes_.take(next - offset());
    }
  }

 private:
  std::size_t offset() const { return size_ - bytes_.rest().size(); }
  std::size_t take_size() {
    return is_wide_ ? bytes_.take<std::uint64_t>() : bytes_.take<std::uint32_t>();
  }

  Value take_value() {
    Value value{bytes_.take<char>()};
    const bool is_text = value.type == 'S' || value.type == 'R';
    if (!is_text && width_of(value.type) == 0)
      throw Error("it is damaged: a value is of no known type");
    if (value.type >= 'a') {
      value.count = bytes_.take<std::uint32_t>();
      value.is_deflated = bytes_.take<std::uint32_t>() != 0;
    }
    value.bytes = bytes_.take(is_text || value.type >= 'a' ? bytes_.take<std::uint32_t>()
                                                           : width_of(value.type));
    return value;
  }

  std::size_t size_;
  Bytes bytes_;
  bool is_wide_ = false;
};

}  // namespace

double Value::number() const {
  if (type == word) return bytes[0] <= '9' ? required_number(bytes) : 0;
  if (type >= 'a' || width_of(type) == 0) return 0;
  Bytes rest(bytes);
  return take_number(rest, type);
}

std::int64_t Value::id() const {
  std::int64_t value = 0;
  if (type == word) std::from_chars(bytes.data(), bytes.data() + bytes.size(), value);
  if (type == 'L') value = Bytes(bytes).take<std::int64_t>();
  if (type == 'I') value = Bytes(bytes).take<std::int32_t>();
  return value;
}

std::string Value::text() const {
  std::string plain = to_utf8(bytes);
  constexpr std::string_view escaped_quote = "&quot;";
  for (std::size_t at = 0;
       type == quoted && (at = plain.find(escaped_quote, at)) != std::string::npos;) {
    plain.replace(at, escaped_quote.size(), "\"");
  }
  return plain;
}

std::vector<double> Value::numbers() const {
  if (type == words) return numbers_in(bytes, Comma::separator);
  if (type < 'a' || width_of(type) == 0 || count == 0) return {};
  const std::size_t size = count * width_of(type);
  const std::string unpacked = is_deflated ? inflated(bytes, size) : "";
  Bytes rest(Bytes(is_deflated ? unpacked : bytes).take(size));
  std::vector<double> values(count);
  for (double& value : values) value = take_number(rest, type);
  return values;
}

const Record& Record::child(std::string_view wanted) const {
  static const Record none;
  const auto found = std::ranges::find(children, wanted, &Record::name);
  return found == children.end() ? none : *found;
}

const Value& Record::operator[](std::size_t i) const {
  static const Value none;
  return i < values.size() ? values[i] : none;
}

Record parse_binary(std::string_view bytes) {
  Record root;
  BinaryParser(bytes).read_children(root, std::string_view::npos, 0);
  return root;
}

}  // namespace bspwalk::fbx
