#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <thread>

#include "session/session.h"
#include "support/cards.h"

namespace bspwalk::testing {

/// A session on the cards, with no display, and with the user's folders inside `folder`.
class OpenSession : public ::testing::Test {
 protected:
  OpenSession() { setenv("XDG_DATA_HOME", (folder / "data").c_str(), 1); }

  void start() {
    session.start(request);
    settle();
  }
  /// Waits for all the work in the background.
  void settle() {
    while (session.update() || session.is_busy())
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  Point eye() const { return session.model().scene->to_file(session.view().position); }

  TemporaryFolder folder;
  Request request{.model = write_cards(folder),
                  .settings = {.up_axis = Axis::plus_y, .navigation = Navigation::orbit},
                  .camera = {Point(0, 0, 10), Point(0)}};
  Session session{{800, 600}};
};

}  // namespace bspwalk::testing
