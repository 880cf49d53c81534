import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import type { Certificate } from '../server';

export interface CertificateFiles {
  cert: string;
  key: string;
}

export function readCertificate(files: CertificateFiles): Certificate {
  try {
    const certificate = { cert: readFileSync(files.cert), key: readFileSync(files.key) };
    if (certificate.cert.length === 0 || certificate.key.length === 0) throw new Error('One is empty.');
    createSecureContext(certificate);
    return certificate;
  } catch (error) {
    throw new OperatorError(
      `TLS_CERT and TLS_KEY must name the PEM files of a certificate and its key: ${reasonOf(error)}`,
    );
  }
}
