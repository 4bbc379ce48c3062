#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/job.h"
#include "publish/publish.h"
#include "session/notices.h"

namespace bspwalk {

/// "Publish a web page": its title, its file, and the work's progress.
class PublishCard {
 public:
  /// Returns whether it stays open. `on_show` is asked when the user says to publish.
  bool lay_out(const Model& model, const Cutaway& cutaway,
               const std::function<publishing::Brief()>& on_show, Notices& notices);
  /// Stops the work, and writes nothing.
  void close() { job_.reset(); }
  bool is_busy() const { return job_.has_value(); }

 private:
  bool choices(const Cutaway& cutaway);
  void start(publishing::Brief brief);

  std::string source_;  ///< Of the model that the two below are for.
  std::string title_;
  std::string path_;
  std::optional<Job<std::string>> job_;  ///< It gives what to tell the user.
};

}  // namespace bspwalk
