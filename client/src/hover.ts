import { MarkdownString, type CancellationToken, type Hover, type Position, type TextDocument } from 'vscode';
import { HoverRequest, type Command, type LanguageClient } from 'vscode-languageclient/node';
import type { HoverWithCommand } from '../../shared/messages';

/** Asks the server itself, because the language client would drop the hover's command. */
export async function provideHover(
  client: LanguageClient,
  document: TextDocument,
  position: Position,
  token: CancellationToken,
): Promise<Hover | undefined> {
  const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
  const answer: HoverWithCommand | null = await client
    .sendRequest(HoverRequest.type, params, token)
    .catch((error) => client.handleFailedRequest(HoverRequest.type, token, error, null));
  const hover = client.protocol2CodeConverter.asHover(answer);
  if (answer?.command) hover?.contents.push(linkTo(answer.command));
  return hover;
}

/** The title holds the user's words, so it is escaped, and the link may run no other command. */
function linkTo({ title, command, arguments: args }: Command): MarkdownString {
  const query = encodeURIComponent(JSON.stringify(args));
  const link = new MarkdownString('[').appendText(title).appendMarkdown(`](<command:${command}?${query}>)`);
  link.isTrusted = { enabledCommands: [command] };
  return link;
}
