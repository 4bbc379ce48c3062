// Esri's ASCII grid.

#include <fmt/core.h>

#include <istream>
#include <map>

#include "base/files.h"
#include "import/maps/height_map.h"
#include "import/readers/text_reader.h"

namespace bspwalk::maps {
namespace {

/// Lets a stream read bytes where they are.
struct BytesBuffer : std::streambuf {
  explicit BytesBuffer(std::string_view bytes) {
    char* const first = const_cast<char*>(bytes.data());  // They are only read.
    setg(first, first, first + bytes.size());
  }
};

class GridHeader {
 public:
  /// Leaves `text` at the first height.
  explicit GridHeader(TextReader& text) {
    while (text.next_line() && !text.number_is_next()) {
      const std::string key = ascii_lower_case(text.word());
      if (!text.number_is_next()) break;
      values_[key] = text.number();
    }
  }

  std::optional<double> find(const std::string& key) const {
    const auto found = values_.find(key);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
  }
  double get(const std::string& key) const {
    if (const auto value = find(key)) return *value;
    throw Error("it is not an Esri ASCII grid, or is cut off: its header has no " + key);
  }
  /// Of the south-west cell, along "x" or "y".
  double centre(const std::string& axis, double cell) const {
    const auto stated = find(axis + "llcenter");
    return stated ? *stated : get(axis + "llcorner") + cell / 2;
  }

 private:
  std::map<std::string, double> values_;
};

HeightMap read_grid_text(TextReader& text, std::size_t bytes) {
  const GridHeader header(text);
  const double columns = header.get("ncols");
  const terrain::Sample size = checked_grid_size(columns, header.get("nrows"));
  const Point2 cell = header.find("dx") ? Point2(header.get("dx"), header.get("dy"))
                                        : Point2(header.get("cellsize"));
  const Point2 first(header.centre("x", cell.x),
                     header.centre("y", cell.y) + cell.y * (size.y - 1));
  const std::string promise = fmt::format("{} by {} heights", size.x, size.y);
  if (std::size_t{2} * size.x * size.y > bytes)
    throw Error("the file is cut off: its header promises " + promise);
  HeightMap map{.grid = {size, 0}, .place = {north_up(first, cell)}};
  const std::optional<double> no_data = header.find("nodata_value");
  for (float& height : map.grid.values) {
    if (!text.has_word() && !text.next_line())
      throw Error("the file is cut off: its header promises " + promise);
    const double value = text.number();
    height = value == no_data ? terrain::no_height : height_or_void(value);
  }
  if (text.has_word() || text.next_line()) throw Error("it has more than its header's " + promise);
  return map;
}

}  // namespace

HeightMap read_ascii_grid(std::string_view bytes, Progress& progress) {
  BytesBuffer buffer(bytes);
  std::istream input(&buffer);
  ByteStream stream(input, bytes.size(), progress);
  TextReader text(stream);
  HeightMap map;
  text.naming_the_line([&] { map = read_grid_text(text, bytes.size()); });
  return map;
}

}  // namespace bspwalk::maps
