# A hook that names no stages runs at all of them, and is then handed the commit message too.
- id: stet
  name: Stet
  description: Lists the typos in documents and comments.
  entry: stet check --skip-unknown
  language: node
  types: [text]
  exclude: (^|/)\.stet/
  require_serial: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
- id: stet-fix
  name: Stet (fix)
  description: Applies the sure fixes, and lists the typos that are left.
  entry: stet fix --skip-unknown
  language: node
  types: [text]
  exclude: (^|/)\.stet/
  require_serial: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
- id: stet-commit-msg
  name: Stet (commit message)
  description: Lists the typos in the commit message.
  entry: stet check --language-id git-commit
  language: node
  stages: [commit-msg]
