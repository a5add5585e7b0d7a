// To use a live API, put its address here: 'https://api.example.com/v1'. Empty, the pages use mocks/api-fixtures/.
window.prototypeApi = { baseUrl: '' };

// Set before the first paint, so that the records in the markup never flash up ahead of the skeletons.
document.documentElement.dataset.fetching = '';
