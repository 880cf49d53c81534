// What WhatsApp itself writes into an export, in the phone's language: English, Spanish, French, Arabic, Portuguese and German.

function anyOf(...wordings: string[]): string {
  return `(?:${wordings.join('|')})`;
}

const attached = anyOf(
  '(?:file )?attached',
  '(?:archivo )?adjunto',
  'fichier joint|pièce jointe',
  '(?:ال)?ملف مُ?رفق|(?:ال)?مُ?رفق',
  '(?:arquivo |ficheiro )?anexado|anexo',
  'Datei angehängt|Anhang',
);

const omitted = anyOf(
  '(?:media|image|video|video note|audio|sticker|GIF|document|contact card) omitted',
  '(?:multimedia|imagen|v[ií]deo|audio|sticker|GIF|documento|tarjeta de contacto) omitid[oa]',
  '(?:médias?|fichier|image|vidéo|audio|sticker|autocollant|GIF|document) (?:omise?|absente?|retirée?|manquante?)',
  '(?:تم استبعاد|لم يتم إدراج) (?:الوسائط|الصورة|الفيديو|مقطع الفيديو|الصوت|المقطع الصوتي|الملصق|المستند|صورة GIF)',
  '(?:mídia|imagem|vídeo|áudio|figurinha|ficheiro) (?:ocult(?:ad)?[oa]|omitid[oa]|não revelado)',
  '(?:Medien|Bild|Video|Audio|Sticker|GIF|Dokument) (?:ausgeschlossen|weggelassen)',
);

const deleted = anyOf(
  'this message was deleted(?: by admin.*)?|you deleted this message(?: as admin)?',
  'se eliminó este mensaje|este mensaje fue eliminado|eliminaste este mensaje',
  'ce message a été supprimé|vous avez supprimé ce message',
  'تم حذف هذه الرسالة|(?:لقد |أنت )?حذفت هذه الرسالة',
  '(?:esta )?mensagem (?:foi )?apagada|você apagou esta mensagem',
  'diese Nachricht wurde gelöscht|du hast diese Nachricht gelöscht',
);

const edited = anyOf(
  'this message was edited',
  'se editó este mensaje',
  'ce message a été modifié',
  'تم تعديل هذه الرسالة',
  '(?:esta )?mensagem (?:foi )?editada',
  'diese Nachricht wurde bearbeitet',
);

const encrypted = anyOf(
  'end-to-end encrypt',
  'extremo a extremo',
  'de bout en bout',
  'مشفّ?رة',
  'ponta a ponta',
  'Ende-zu-Ende',
);

const event = anyOf(
  encrypted,
  String.raw`\b(?:created|added|removed|left|joined|changed|pinned|call|admin)\b`,
  'creó|creaste|añadi|eliminó a|salió|se unió|cambi|llamada',
  'créé|ajouté|retiré|est parti|quitté|rejoint|modifié|changé|appel',
  'أنشأ|أضاف|أزال|غادر|انضم|غيّر|مكالمة',
);

export const notes = {
  attached: new RegExp(`^${attached}$`, 'i'),
  /** Android's is in angle brackets, and an iPhone's follows a direction mark. Either may follow a caption. */
  omitted: new RegExp(`<${omitted}>|(?:^|[\u200e\u200f])${omitted}$`, 'im'),
  deleted: new RegExp(`^${deleted}\\.?$`, 'i'),
  edited: new RegExp(`<${edited}\\.?>$`, 'i'),
  encrypted: new RegExp(encrypted, 'i'),
  event: new RegExp(event, 'i'),
};
