export { default } from 'v2-notice/components/by-import';
