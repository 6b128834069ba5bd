const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** The commonest small words of English, less those that are as common in another language ("a", "in", "was"). */
export const ENGLISH_WORDS = words(`
  the of and to is that for it with this be are not by or from at if you we can have has which when but all they their
  there these those then than been were would should could must may might does did its your our his she him what who how
  why where about after before into out up only some any each other more most such same just very also because while
  without within between use used using get set make new one two here now like need see don doesn isn won`);

/** The commonest small words of languages that use Latin letters, less those that are common in English text. */
export const FOREIGN_WORDS = words(
  Object.values({
    French: `le la les un une des du de et est sont dans pour par sur avec sans ce cette ces qui que quoi ne pas vous
      nous je il elle ils votre vos notre nos au aux ou mais comme tout tous voir voici avant chez sa ses leur`,
    Spanish: `el los las una unos unas del es en por para con sin como pero este esta estos esto se su sus lo al muy
      cuando donde desde entre sobre puede hay tu mi`,
    Portuguese: 'um uma da das dos em na nas ao aos pelo pela seu sua mais isso foi ser tem',
    Italian: 'gli di della delle dei degli nel nella che sono questo questa alla sul anche ed uno',
    German: `der die das den dem ein eine einen einem einer und ist sind nicht mit von zu zum zur auf aus bei nach wie
      wir sie ich wird werden oder auch sich im wenn kann diese dieser siehe`,
    Dutch: 'het een van voor niet zijn wordt deze dit naar ook bij te aan hoe',
    Nordic: 'og och att ett inte ikke det som av til ska skal jeg eller fra',
    Slavic: 'nie jest sie jak dla czy oraz przez jsou nebo jako za od po ze',
    Indonesian: 'yang dan untuk dengan ini itu dari tidak pada akan atau anda',
    Turkish: 'bir bu ile veya olarak gibi daha',
    Romanian: 'pentru sau cu pe din acest',
    Finnish: 'ja ei voi kun tai ovat',
    Hungarian: 'az egy nem hogy vagy',
    Latin: 'ipsum amet ut sed quod',
  }).join(' '),
);
