// A model as one web page. docs/publishing.md says what the page does.

#pragma once

#include <memory>
#include <string>

#include "core/demonstration.h"
#include "core/view_book.h"

namespace bspwalk::publishing {

/// What is to be published.
struct Brief {
  std::shared_ptr<const Model> model;
  Settings settings;  ///< With a navigation. What they hide is left out.
  View view;
  ViewBook book;
  std::string title;
  std::string tour;  ///< The name of one that plays at once, if any.
  Demonstration demonstration;
};

/// The model's name, without its folder or its extension.
std::string usual_title(const Model& model);

/// Throws Error, which names what to install, if this build cannot publish.
void check_can_publish();

/// The whole HTML file. The same brief gives the same bytes. Throws Error, or Cancelled.
std::string make_page(const Brief& brief, Progress& progress);

}  // namespace bspwalk::publishing
