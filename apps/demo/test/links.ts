/** Written by the first release. Every later one must open it, so never change it. */
export const versionOneLink = "v=1&dir=qp&unit=%C2%B5m&p=0,0,1;-2.5,1e-7,0&q=6,8,2&sum=a5a35415";

/** Likewise. Its sum was computed from the description in the manual. */
export const versionTwoLink =
  "v=2&dir=pq&unit=m&p=1,2,3,0.5&q=4,5,6,0&space=3d&percentile=95&p.name=a.csv&q.name=b.json&p.rows=line:7&q.rows=item:9&show=max&layers=grown&d=2.5&view=side&sum=e44dda4b";
