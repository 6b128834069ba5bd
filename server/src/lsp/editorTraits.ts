import type { InitializeParams } from 'vscode-languageserver';
import type { InitializationOptions } from '../../../shared/messages';

/** How an editor differs from others, by what it declares and by what is known of it by name. */
export interface EditorTraits {
  /** It says when the caret leaves a word, so neither a pause nor a save has to stand for that. */
  readonly reportsTyping: boolean;
  /** It shows a document's status, and what a command has changed, in its own way. */
  readonly showsStatus: boolean;
  /** It can be asked to rename a symbol. */
  readonly renames: boolean;
  /** It may send a burst of keys as one change, which looks like a paste. */
  readonly mergesKeys: boolean;
  /** It takes a code action with an edit in it, and not only a command. */
  readonly takesActionLiterals: boolean;
  readonly appliesEdits: boolean;
  readonly declaresVersionedEdits: boolean;
  /** It leaves out a versioned edit if the text has changed meanwhile. */
  readonly checksVersions: boolean;
  /** It answers `applied: true` even when it has left an edit out. */
  readonly skipsEditsSilently: boolean;
  /** It prints an edit's label. A second message after that brings up a prompt, which swallows the next space. */
  readonly printsLabels: boolean;
}

export function traitsOf({ capabilities, clientInfo, initializationOptions }: Partial<InitializeParams>): EditorTraits {
  const declaresVersionedEdits = capabilities?.workspace?.workspaceEdit?.documentChanges === true;
  // Neovim checks the version in `apply_text_document_edit`, but does not declare that it does.
  const isNeovim = clientInfo?.name === 'Neovim';
  const options: InitializationOptions = initializationOptions ?? {};
  return {
    reportsTyping: options.reportsTyping === true,
    showsStatus: options.showsStatus === true,
    renames: options.renames === true,
    mergesKeys: clientInfo?.name === 'Eglot',
    takesActionLiterals: Boolean(capabilities?.textDocument?.codeAction?.codeActionLiteralSupport),
    appliesEdits: capabilities?.workspace?.applyEdit === true,
    declaresVersionedEdits,
    checksVersions: declaresVersionedEdits || isNeovim,
    skipsEditsSilently: isNeovim,
    printsLabels: isNeovim,
  };
}
