# From 0 to 1. Below this, route offers a choice in place of one recommendation.
confidence_threshold: 0.5

# Other repositories on this machine whose agents and skills discover should list,
# as paths from the project root. Submodules are always included.
linked_repos: []
