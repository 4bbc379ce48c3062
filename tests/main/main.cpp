#include <gmock/gmock.h>

#include "base/child_process.h"

int main(int count, char** arguments) {
  bspwalk::ChildJob::serve_if_child(count, arguments);
  ::testing::InitGoogleMock(&count, arguments);
  return RUN_ALL_TESTS();
}
