/** What an editor sends with `initialize`, and how its source shows it to behave. */
export interface EditorProfile {
  readonly initialize: { capabilities: object; clientInfo: { name: string }; initializationOptions?: object };
  readonly dropsStaleDiagnostics?: boolean;
  /** It answers `applied: true` to an edit that it skips as stale. */
  readonly claimsSkippedEdits?: boolean;
  /** It holds changes back this long, or until its next request. */
  readonly debounceMs?: number;
}

const textDocument = { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } } };
const workspace = { configuration: true, applyEdit: true };
const capabilities = { textDocument, workspace: { ...workspace, workspaceEdit: { documentChanges: true } } };

/** VS Code with Stet's own client. */
export const VS_CODE: EditorProfile = {
  initialize: {
    capabilities,
    clientInfo: { name: 'Visual Studio Code' },
    initializationOptions: { reportsTyping: true, showsStatus: true, renames: true },
  },
};

export const HELIX: EditorProfile = {
  initialize: { capabilities, clientInfo: { name: 'helix' } },
  dropsStaleDiagnostics: true,
};

export const EGLOT: EditorProfile = {
  initialize: { capabilities, clientInfo: { name: 'Eglot' } },
  dropsStaleDiagnostics: true,
};

export const NEOVIM: EditorProfile = {
  initialize: { capabilities: { textDocument, workspace }, clientInfo: { name: 'Neovim' } },
  claimsSkippedEdits: true,
  debounceMs: 150,
};
