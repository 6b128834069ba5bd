import { test } from 'node:test';
import { checksFor } from './helpers';

const { reads, fixes } = checksFor('xml');

test('each element is a paragraph, unless it is inside a sentence', () => {
  reads('<?xml version="1.0"?><a b="xq"><title>one</title><x>Two</x><x>and three</x></a>', 'one', 'Two', 'and three');
  reads('<para>See <emphasis>th</emphasis>is <remark>Menu</remark> in <link/>.</para>', 'See this  ▢ Menu ▢  in ▢.');
  reads('<db:para>One<itemizedlist><listitem><para>two</para></listitem></itemizedlist></db:para>', 'One', 'two');
});

test('a word that an unknown element breaks is read whole', () => {
  reads('<p>Re<k>n</k>ame one<k/>two</p>', 'Rename one ▢  ▢ two');
});

test('listings and comments are skipped', () => {
  reads('<para><command>xq zq</command> runs &app; &amp; ends<!-- qq qz -->.</para>', '▢ runs ▢ & ends.');
  for (const name of ['programlisting', 'screen', 'codeblock'])
    reads(`<a><${name}>xq zq <para>qq</para></${name}><b1><![CDATA[xq zq]]></b1><p>One</p></a>`, 'One');
});

test('values for a program are no prose', () => {
  reads(
    '<a><scope>xq</scope><groupId>Xq</groupId><name>Xq Zq</name><x>-Xq -Dzq</x><d>xq.Zq</d><e>select xq from zq</e></a>',
  );
  reads('<property><name>xq</name><description>one</description></property>', 'one');
});

test('a description may be HTML in character data', () => {
  reads(
    '<description><![CDATA[<p>One <code>xq</code></p>]]></description><para>Two <![CDATA[zq]]></para>',
    '▢ One ▢ ▢',
    'Two ▢',
  );
});

test('short text is prose if it has a capital, or if its element says so', () => {
  reads('<a><value>One %s</value><name>Two</name><errorMessage>three</errorMessage></a>', 'One ▢', 'Two', 'three');
});

test('resources have the escapes and placeholders of strings', () => {
  reads(
    "<resources><string>It\\'s %1$s,\\n&lt;b&gt;one&lt;/b&gt;</string><string>two</string></resources>",
    "It's ▢,  ▢ one ▢",
    'two',
  );
  fixes(
    '<resources><string>We «dont»</string></resources>',
    "<resources><string>We don\\'t</string></resources>",
    false,
  );
});

test("only a fix in a document's paragraph is sure", () => {
  fixes('<para>A «wrod»</para>', '<para>A word</para>');
  fixes('<status>A «wrod»</status><title>«wrod»</title>', '<status>A word</status><title>word</title>', false);
});
