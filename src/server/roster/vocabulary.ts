import { fold } from '@/domain/messages/search';
import type { Role } from '@/domain/workspace/roles';

/** Without case, accents, spaces, punctuation and a remark in brackets. */
function keyOf(words: string): string {
  return fold(words)
    .replace(/\([^()]*\)/g, '')
    .replace(/[^\p{L}]/gu, '');
}

function lookUpIn<Meaning extends string>(table: Record<Meaning, string>): (words: string) => Meaning | undefined {
  const meanings = new Map<string, Meaning>();
  for (const meaning in table) for (const words of table[meaning].split(',')) meanings.set(keyOf(words), meaning);
  return (words) => meanings.get(keyOf(words));
}

// A line for each language: English, Spanish, French, Arabic.
const headings = {
  name: `name, names, full name, display name, employee, employee name, staff name, person,
    nombre, nombre completo, nombre y apellidos, nombre y apellido, empleado,
    nom, nom complet, nom et prénom, prénom et nom, nom prénom, prénom nom, salarié,
    الاسم, اسم, الاسم الكامل, اسم الموظف`,
  first: `first name, first, given name, forename,
    nombres, nombre de pila, primer nombre,
    prénom, prénoms,
    الاسم الأول`,
  last: `last name, last, surname, family name,
    apellido, apellidos, primer apellido, segundo apellido, apellido paterno, apellido materno,
    nom de famille,
    اسم العائلة, الاسم الأخير, اللقب`,
  email: `email, email address, mail, work email,
    correo, correo electrónico, dirección de correo,
    courriel, adresse e-mail, adresse mail, mél,
    البريد الإلكتروني, البريد, بريد إلكتروني, الإيميل`,
  username: `username, user,
    nombre de usuario, usuario,
    nom d’utilisateur, utilisateur,
    اسم المستخدم`,
  login: `login, acceso, identifiant, معرف الدخول`,
  phone: `phone, phone number, phone no, telephone, telephone number, tel, mobile, mobile number, mobile phone, cell,
    cell phone, whatsapp,
    teléfono, número de teléfono, teléfono móvil, móvil, celular,
    numéro de téléphone, téléphone portable, portable,
    الهاتف, هاتف, رقم الهاتف, الجوال, رقم الجوال, الموبايل`,
  role: `role, rol, الدور`,
  job: `job, job title, position,
    puesto, cargo, puesto de trabajo,
    poste, fonction, métier,
    الوظيفة, المسمى الوظيفي, المهنة`,
  site: `site, location, workplace,
    sede, sitio, centro, centro de trabajo, lugar, lugar de trabajo, ubicación,
    lieu, lieu de travail,
    الموقع, موقع العمل, مكان العمل`,
  channels: `channels, channel, canales, canal, canaux, القنوات, القناة`,
};

export type Column = keyof typeof headings;

export const columnOf = lookUpIn(headings);

export const roleOf = lookUpIn<Role>({
  owner: 'owner, propietario, propietaria, propriétaire, مالك, المالك',
  admin: 'admin, administrator, administrador, administradora, administrateur, administratrice, مسؤول, المسؤول',
  member: 'member, user, miembro, membre, عضو, العضو',
  guest: 'guest, invitado, invitada, invité, invitée, ضيف, الضيف',
});
