export const PEOPLE = [
  'Maya Okafor',
  'Tom Lindqvist',
  'Priya Raman',
  'Daniel Reyes',
  'Hannah Weiss',
  'Kenji Mori',
  'Amara Diallo',
  'Lucas Ferreira',
  'Nadia Haddad',
  'Owen Gallagher',
  'Sofia Marchetti',
  'Isaac Boateng',
  'Elena Petrova',
  'Marcus Bell',
  'Leila Nasser',
  'Jonas Berg',
];

/** Whoever is signed in to a prototype. */
export const VIEWER = 'Alex Kim';

export const PLACES = [
  'Riverside',
  'Northgate',
  'Harbor',
  'Maple Street',
  'Old Town',
  'Westfield',
  'Hillcrest',
  'Lakeview',
  'Station Road',
  'Cedar Park',
  'Eastbrook',
  'Kingsway',
];

export const COMPANIES = [
  'Alder & Finch',
  'Brightwater Labs',
  'Copperline',
  'Dunmore Foods',
  'Evergreen Clinics',
  'Foxglove Studio',
  'Granite Freight',
  'Halcyon Travel',
  'Ironbridge Works',
  'Juniper Schools',
  'Kestrel Energy',
  'Larkspur Books',
];

export const CITIES = [
  'Portland',
  'Austin',
  'Denver',
  'Chicago',
  'Boston',
  'Seattle',
  'Atlanta',
  'Madison',
  'Oakland',
  'Raleigh',
  'Tucson',
  'Omaha',
];

export const COUNTRIES = [
  'Canada',
  'Germany',
  'Japan',
  'Brazil',
  'Kenya',
  'Spain',
  'Australia',
  'Sweden',
  'India',
  'Mexico',
  'Ireland',
  'France',
];

export const STREETS = [
  'Alder Street',
  'Mill Lane',
  'Harbor Road',
  'Orchard Way',
  'Station Avenue',
  'Birch Close',
  'Market Street',
];

export const JOBS = ['Operations lead', 'Designer', 'Account manager', 'Engineer', 'Office manager', 'Analyst'];

export const KINDS = ['Standard', 'Classic', 'Special', 'Mixed', 'Local', 'Custom'];

export const REMARKS = [
  'Checked last week, and everything was in order.',
  'Waiting for a reply about the dates. Follow up on Thursday.',
  'Moved over from the old spreadsheet, so the early history may have gaps.',
  'A regular favourite. Worth keeping an eye on during the busy season.',
  'The details were confirmed by phone. Nothing else is outstanding.',
  'Needs a second look before the end of the month.',
];

/** True of nearly anything that is described to a customer. */
export const BLURBS = [
  'One of our most popular, and a good place to start if you are new here.',
  'A long-standing favorite that we have refined a little every year.',
  'New this season, after many of you asked for it.',
  'Simple, and done properly. It is the one that our own team picks most.',
  'A little more special, and worth it when the occasion calls.',
  'Good value, with nothing left out that matters.',
];
