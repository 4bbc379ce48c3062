#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numbers>

#include "support/model_files.h"
#include "support/solid_checks.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {

/// 4 long, 1 thick and 3 high about the z axis, so of area 38.
inline const std::string block =
    "#20=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,1.);#100=IFCEXTRUDEDAREASOLID(#20,$,#3,3.);";

class Ifc : public ModelFileTest {
 protected:
  /// One wall, whose body is #100. #2 is the origin, #3 is up and #4 is the plain frame.
  std::string file(const std::string& entities) const {
    return fmt::format(R"(ISO-10303-21;
HEADER;
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCPROJECT('p',$,'A project; (#1)',$,$,$,$,$,#5);
#2=IFCCARTESIANPOINT((0.,0.,0.));
#3=IFCDIRECTION((0.,0.,1.));
#4=IFCAXIS2PLACEMENT3D(#2,$,$);
#5=IFCUNITASSIGNMENT((#6));
#6={};
#7=IFCWALLSTANDARDCASE('w',$,'North side',$,$,{},#8,$,$);
#8=IFCPRODUCTDEFINITIONSHAPE($,$,(#9));
#9=IFCSHAPEREPRESENTATION($,'Body','Any',({}));
{}
ENDSEC;
END-ISO-10303-21;
)",
                       unit, placement, items, entities + written_);
  }
  Scene read(const std::string& entities = "") const { return load("a.ifc", file(entities)); }

  /// Another product, whose only shape is `item`.
  static std::string product(int id, const char* type, const char* role, int item,
                             const char* placed = "$") {
    return fmt::format(
        "#{0}={3}('g',$,$,$,$,{6},#{1},$,$);#{1}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{2}));"
        "#{2}=IFCSHAPEREPRESENTATION($,'{4}','Any',(#{5}));",
        id, id + 1, id + 2, type, role, item, placed);
  }

  static void expect_bounds(const Scene& scene, Point low, Point high, double slack = 1e-6) {
    EXPECT_LT(glm::distance(scene.to_file(scene.bounds.low), low), slack);
    EXPECT_LT(glm::distance(scene.to_file(scene.bounds.high), high), slack);
  }
  static const Material& first_material(const Scene& scene) {
    return scene.material_of(scene.mesh.polygons.at(0));
  }

  /// Writes an entity for `file`, and returns a reference to it. `type` lacks its "IFC".
  template <class... Attributes>
  std::string add(std::string_view type, const Attributes&... attributes) {
    std::string reference = fmt::format("#{}", next_id_++);
    written_ += fmt::format("{}=IFC{}{};\n", reference, type, list(attributes...));
    return reference;
  }
  template <class... Members>
  static std::string list(const Members&... members) {
    return fmt::format("({})", fmt::join(std::forward_as_tuple(members...), ","));
  }
  std::string point(Point p) { return add("CARTESIANPOINT", list(p.x, p.y, p.z)); }
  std::string direction(Vector v) { return add("DIRECTION", list(v.x, v.y, v.z)); }
  std::string frame(Point origin, Vector z = {0, 0, 1}, Vector x = {1, 0, 0}) {
    return add("AXIS2PLACEMENT3D", point(origin), direction(z), direction(x));
  }
  std::string point_list(const std::vector<Point>& points) {
    std::vector<std::string> references;
    references.reserve(points.size());
    for (const Point p : points) references.push_back(point(p));
    return fmt::format("({})", fmt::join(references, ","));
  }
  std::string polyline(const std::vector<Point>& points) {
    return add("POLYLINE", point_list(points));
  }
  std::string box(Point low, Point high) {
    return add("BLOCK", frame(low), high.x - low.x, high.y - low.y, high.z - low.z);
  }

  /// The scene of one shape, in metres, which must give no warning.
  Scene read_shape(const std::string& shape) {
    unit = metres;
    items = shape;
    Scene scene = read();
    EXPECT_THAT(scene.warnings, ::testing::IsEmpty());
    return scene;
  }
  /// The shape is closed and faces outward, and is right to within `share`.
  void expect_solid(const std::string& shape, double area, double volume, double share = 1e-9) {
    const Scene scene = read_shape(shape);
    Polyhedron faces;
    for (const Ring& ring : faces_of(scene)) faces.push_back({ring});
    EXPECT_TRUE(is_closed(faces));
    EXPECT_NEAR(area_of(faces), area, share * area);
    EXPECT_NEAR(volume_of(faces), volume, 2 * share * volume);
  }

  static constexpr const char* metres = "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)";
  std::string unit = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)";
  std::string placement = "$";
  std::string items = "#100";

 private:
  std::string written_;
  int next_id_ = 1000;
};

}  // namespace bspwalk::testing
