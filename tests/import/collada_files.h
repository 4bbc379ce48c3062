#pragma once

#include <fmt/core.h>

#include <string>

namespace bspwalk::testing {

/// The parts of a Collada file. Its points are a square 4 wide, then a square 2 wide inside that.
/// The materials "red" and "blue" share the effect; the second sets its parameter "tint".
struct ColladaFile {
  std::string nodes = wall("red");
  std::string faces = R"(<polylist material="paint">{}<vcount>4</vcount><p>0 1 2 3</p></polylist>)";
  std::string shader = R"(<lambert><diffuse><param ref="tint"/></diffuse></lambert>)";
  std::string parameters;
  std::string libraries;
  std::string tool = "SketchUp 19.3";

  static std::string wall(const std::string& material, const std::string& ties = "") {
    return fmt::format(R"(<node id="n{0}" name="Wall"><instance_geometry url="#g"><bind_material>
      <technique_common><instance_material symbol="paint" target="#{0}">{1}</instance_material>
      </technique_common></bind_material></instance_geometry></node>)",
                       material, ties);
  }

  std::string text() const {
    const auto source = [](const char* id, int stride, const char* values) {
      return fmt::format(R"(<source id="{}"><float_array>{}</float_array><technique_common>
        <accessor stride="{}"/></technique_common></source>)",
                         id, values, stride);
    };
    return fmt::format(R"(<?xml version="1.0"?><COLLADA><asset><contributor><authoring_tool>{}
      </authoring_tool></contributor><up_axis>Z_UP</up_axis></asset>{}
      <library_effects><effect id="e"><newparam sid="tint"><float4>1 0 0 1</float4></newparam>
      <profile_COMMON>{}<technique>{}</technique></profile_COMMON></effect><effect id="other"/>
      </library_effects><library_materials><material id="red"><instance_effect url="#e"/></material>
      <material id="blue"><instance_effect url="#e"><setparam ref="tint"><float3>0 0 1</float3>
      </setparam></instance_effect></material></library_materials>
      <library_geometries><geometry id="g"><mesh>{}{}{}<vertices id="v">
      <input semantic="POSITION" source="#p"/></vertices>{}</mesh></geometry></library_geometries>
      <library_visual_scenes><visual_scene id="s">{}</visual_scene></library_visual_scenes></COLLADA>)",
                       tool, libraries, parameters, shader,
                       source("p", 3, "0 0 0 4 0 0 4 4 0 0 4 0 1 1 0 3 1 0 3 3 0 1 3 0"),
                       source("t0", 2, "0 0 0 0 0 0 0 0"), source("t1", 2, "0 0 1 0 1 1 0 1"),
                       fmt::format(fmt::runtime(faces), R"(<input semantic="VERTEX" source="#v"/>
          <input semantic="TEXCOORD" source="#t0" set="0"/><input semantic="TEXCOORD" source="#t1" set="1"/>)"),
                       nodes);
  }

  /// Paints it with the image of that name, through a Collada 1.4 sampler.
  void use_image(const std::string& name) {
    libraries = "<library_images><image id=\"i\"><init_from>" + name +
                "</init_from></image></library_images>";
    parameters = R"(<newparam sid="u"><surface><init_from>i</init_from></surface></newparam>
      <newparam sid="s"><sampler2D><source>u</source><wrap_s>CLAMP</wrap_s></sampler2D></newparam>)";
    shader = R"(<phong><diffuse><texture texture="s" texcoord="UV"/></diffuse></phong>)";
  }
};

}  // namespace bspwalk::testing
