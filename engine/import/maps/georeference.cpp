#include "import/maps/georeference.h"

#include <geo_normalize.h>
#include <geotiffio.h>
#include <xtiffio.h>

#include <glm/matrix.hpp>

#include "base/files.h"
#include "import/find_file.h"
#include "import/placed/numbers.h"
#include "import/readers/text_reader.h"

namespace bspwalk::maps {
namespace {

/// From raster coordinates, in which a whole number is a cell's corner unless the keys say else.
std::optional<glm::dmat3> raster_to_map(const TiffFile& file) {
  const auto matrix = file.numbers(TIFFTAG_GEOTRANSMATRIX);
  const auto scale = file.numbers(TIFFTAG_GEOPIXELSCALE);
  const auto tie = file.numbers(TIFFTAG_GEOTIEPOINTS);
  if (scale.size() >= 2 && tie.size() >= 6) {
    return north_up({tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]}, {scale[0], scale[1]});
  }
  if (matrix.size() < 16) return std::nullopt;
  return glm::dmat3(matrix[0], matrix[4], 0, matrix[1], matrix[5], 0, matrix[3], matrix[7], 1);
}

void ignore_geotiff_complaint(GTIF* /*keys*/, int /*level*/, const char* /*format*/, ...) {}

/// 0 if it is absent.
int geo_key(GTIF* keys, geokey_t key) {
  unsigned short value = 0;
  GTIFKeyGetSHORT(keys, key, &value, 0, 1);
  return value;
}

std::optional<double> metres_in(int unit_code) {
  if (unit_code == Linear_Meter) return 1;
  if (unit_code == Linear_Foot) return 0.3048;
  if (unit_code == Linear_Foot_US_Survey) return 1200.0 / 3937;
  return std::nullopt;
}

/// By its code if it has one, or else by its parameters.
std::optional<Projection> defined_in(GTIF* keys, bool is_in_degrees) {
  const int code = geo_key(keys, is_in_degrees ? GeographicTypeGeoKey : ProjectedCSTypeGeoKey);
  if (code != 0 && code != KvUserDefined) {
    if (auto known = projection_defined_by("EPSG:" + std::to_string(code))) return known;
  }
  GTIFDefn parameters{};
  if (!GTIFGetDefn(keys, &parameters)) return std::nullopt;
  const std::unique_ptr<char, void (*)(char*)> text(GTIFGetProj4Defn(&parameters), GTIFFreeMemory);
  return text ? projection_defined_by(text.get() + std::string(" +type=crs")) : std::nullopt;
}

Projection projection_in(GTIF* keys) {
  const int model = geo_key(keys, GTModelTypeGeoKey);
  const bool is_in_degrees =
      model == ModelTypeGeographic || (model == 0 && geo_key(keys, GeographicTypeGeoKey) != 0 &&
                                       geo_key(keys, ProjectedCSTypeGeoKey) == 0);
  const std::optional<Projection> defined = defined_in(keys, is_in_degrees);
  Projection projection = defined && defined->is_in_degrees == is_in_degrees ? *defined
                          : is_in_degrees                                    ? plain_degrees()
                                                                             : Projection();
  const auto unit = metres_in(geo_key(keys, ProjLinearUnitsGeoKey));
  if (unit && !is_in_degrees) projection.metres_per_unit = *unit;
  return projection;
}

std::optional<std::string> sidecar(const std::filesystem::path& raster, const std::string& ending) {
  const auto file = find_file(raster.parent_path(), raster.stem().string() + ending);
  return file ? std::optional(narrow_text(read_file(*file, 1 << 20))) : std::nullopt;
}

}  // namespace

Georeference georeference_in(const TiffFile& file) {
  Georeference place{raster_to_map(file)};
  const ProjContext context = make_proj_context();
  const std::unique_ptr<GTIF, void (*)(GTIF*)> keys(
      GTIFNewEx(file.handle(), ignore_geotiff_complaint, nullptr), GTIFFree);
  if (keys) {
    GTIFAttachPROJContext(keys.get(), context.get());
    place.projection = projection_in(keys.get());
    place.height_metres = metres_in(geo_key(keys.get(), VerticalUnitsGeoKey));
    const int datum = geo_key(keys.get(), VerticalCSTypeGeoKey);
    if (!place.height_metres && datum != 0 && datum != KvUserDefined) {
      const auto vertical = projection_defined_by("EPSG:" + std::to_string(datum));
      if (vertical) place.height_metres = vertical->metres_per_unit;
    }
  }
  const bool is_of_points = keys && geo_key(keys.get(), GTRasterTypeGeoKey) == RasterPixelIsPoint;
  if (place.to_map && !is_of_points) (*place.to_map)[2] = *place.to_map * Vector(0.5, 0.5, 1);
  return place;
}

glm::dmat3 parse_world_file(std::string_view text) {
  try {
    const std::vector<double> at = numbers_in(text);
    if (at.size() != 6) throw Error("it is not six numbers");
    return {at[0], at[1], 0, at[2], at[3], 0, at[4], at[5], 1};
  } catch (const Error& error) {
    throw Error(std::string("its world file is damaged: ") + error.what());
  }
}

void add_sidecars(Georeference& place, const std::filesystem::path& raster) {
  const std::string own = raster.has_extension() ? extension_of(raster) : ".w";
  for (const std::string& ending :
       {own.substr(0, 2) + own.back() + 'w', own + 'w', std::string(".wld")}) {
    if (place.to_map) break;
    if (const auto text = sidecar(raster, ending)) place.to_map = parse_world_file(*text);
  }
  if (place.projection.is_known()) return;
  // Only well-known text, which names no other file.
  const std::string text(trimmed(sidecar(raster, ".prj").value_or("")));
  if (!text.ends_with(']') || text.find("+proj") < text.find('[')) return;
  place.projection = projection_defined_by(text).value_or(place.projection);
}

void check_placing(const glm::dmat3& to_map) {
  const Point2 cell(glm::length(to_map[0]), glm::length(to_map[1]));
  const bool is_sound = std::min(cell.x, cell.y) > 1e-12 && glm::length(cell) < 1e9 &&
                        glm::length(to_map[2]) < 1e12 * std::min({cell.x, cell.y, 1.0}) &&
                        std::abs(glm::determinant(to_map)) > 1e-3 * cell.x * cell.y;
  if (!is_sound) throw Error("its cells have no size, or its place is out of range");
}

}  // namespace bspwalk::maps
