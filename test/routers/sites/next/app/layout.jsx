import Menu from "./menu.jsx";

const logo = `${process.env.SITE_BASE}logo.svg`;

export const metadata = { title: "Site", icons: logo };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Menu logo={logo} />
        {children}
      </body>
    </html>
  );
}
