#include "ui/theme.h"

#include <initializer_list>

namespace bspwalk {
namespace {

void set_colors(ImGuiStyle& style) {
  const auto paint = [&](ImU32 color, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
  };
  paint(theme::text, {ImGuiCol_Text});
  paint(theme::muted,
        {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
  paint(theme::surface, {ImGuiCol_WindowBg});
  paint(theme::surface | IM_COL32_A_MASK, {ImGuiCol_PopupBg, ImGuiCol_MenuBarBg});
  paint(theme::well, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Separator});
  paint(theme::raised, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
                        ImGuiCol_HeaderHovered, ImGuiCol_ScrollbarGrab});
  paint(theme::selected, {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive,
                          ImGuiCol_TextSelectedBg, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
  paint(theme::accent, {ImGuiCol_CheckMark, ImGuiCol_PlotHistogram, ImGuiCol_NavHighlight});
  paint(IM_COL32(255, 255, 255, 26), {ImGuiCol_Border});
  paint(IM_COL32_BLACK_TRANS, {ImGuiCol_ScrollbarBg, ImGuiCol_ModalWindowDimBg});
}

}  // namespace

ImFont* theme::heading_font() {
  return ImGui::GetIO().Fonts->Fonts[1];
}

ImFont* theme::large_font() {
  return ImGui::GetIO().Fonts->Fonts[2];
}

void apply_theme(float scale) {
  ImGuiStyle style;
  style.WindowPadding = {14, 12};
  style.FramePadding = {8, 4};
  style.ItemSpacing = {8, 5};
  style.WindowRounding = 9;
  style.PopupRounding = style.ChildRounding = 6;
  style.FrameRounding = style.GrabRounding = 5;
  style.ScrollbarSize = 10;
  style.WindowMinSize = {8, 8};
  set_colors(style);
  style.ScaleAllSizes(scale);
  ImGui::GetStyle() = style;
}

}  // namespace bspwalk
