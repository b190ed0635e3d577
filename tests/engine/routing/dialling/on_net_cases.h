#pragma once

// Table 2-5 of the Cisco BTS 10200 routing guide, with the states that its columns hide.
namespace slcr::test {

// A line holds for every combination of its comma-separated values, and * is all of them.
//   query    nanp-lnp-query: no, na, perform or trigger
//   call     local, or a carrier's: pic1, pic2, or pic for both
//   lnp      the carrier's lnp-query
//   bypass   none, sub or all
//   code     whether a ported office code matches
//   number   absent, line (assigned), vacant, trigger (assigned), stale (vacant, with a trigger) or out (ported out);
//            then /own if its destination has route type SUB, /away if it has not, or neither for both
//   dip      whether there is one
//   answer   sub, carrier, block (the route of the number's destination), near or far (that of the LRN's), or a cause
// A row whose dip finds an LRN has no answer of its own. Its a, b and c rows give a number and an answer, for the own
// LRN, for one whose destination bypasses all calls, and for one whose destination does not; ^ is the parent's number.
// Rows that have the same columns and different actions are told apart by the states for which the prose gives them.
constexpr const char *onNetCases = R"(
1    no      local * *    * line/own,trigger/own           N sub
1    no      local * *    * absent/own,vacant/own,out/own  N 1
1    no      local * *    * absent/away,line/away,vacant/away,trigger/away,out/away N block
2    no      local * *    * trigger/own                    N sub
3    no      local * *    * trigger/away,out/away          N block
4    no      local * *    Y absent/away,line/away,vacant/away N block
5    no      local * *    N out/own                        N 1
6    no      local * *    Y trigger/away,out/away          N block
7    no      pic   * none * absent,line,vacant             N carrier
8    no      pic   * none * *                              N carrier
9    no      pic   * none * *                              N carrier
10   no      pic2  * none * *                              N carrier
11   no      pic   * none * *                              N carrier
12   no      pic   * sub  Y absent,vacant                  N carrier
13   no      pic   * sub  Y line                           N sub
14   no      pic   * sub  Y trigger,out                    N carrier
15   no      pic   * sub  Y trigger,out                    N carrier
16   no      pic   * sub  Y trigger,out                    N carrier
17   no      pic   * all  Y line                           N sub
18   no      pic   * all  Y trigger,out                    N carrier
100  na      local * *    Y trigger,out                    Y
100a trigger sub
100a out 26
100b ^ near
100c ^ far
101  na      local * *    Y line                           N sub
101  na      local * *    Y absent/own,vacant/own          N 1
102  na      local * *    Y vacant/away                    N block
102  na      local * *    Y absent/away                    Y block
103  na      local * *    Y trigger/own                    Y sub
103  na      local * *    Y out/own                        Y 1
103  na      local * *    Y trigger/away,out/away          Y block
104  na      pic   Y none Y absent/away                    Y carrier
105  na      pic   Y none Y trigger,out                    Y carrier
106  na      pic   Y none Y trigger,out                    Y
106a out 26
106b ^ near
106c ^ carrier
107  na      pic2  Y none Y trigger,out                    Y carrier
108  na      pic   Y none Y trigger,out                    Y
108a trigger carrier
108b ^ near
108c ^ carrier
109  na      pic   * sub  Y line                           N sub
110  na      pic   * sub  N line                           N sub
111a na      pic   Y sub  * absent/own,vacant              N carrier
111b na      pic   N sub  * absent,vacant                  N carrier
111c na      pic   Y sub  * absent/own,vacant              N carrier
112  na      pic   Y sub  Y absent/own,vacant              N carrier
113  na      pic   Y sub  Y absent/own,vacant              N carrier
114  na      pic   Y sub  Y absent/away                    Y carrier
115  na      pic   N sub  Y trigger,out                    N carrier
116  na      pic2  N sub  Y trigger,out                    N carrier
117  na      pic   Y sub  Y trigger/own                    Y sub
117  na      pic   Y sub  Y out,stale/own                  Y 1
118  na      pic2  Y sub  Y trigger/own                    Y sub
118  na      pic2  Y sub  Y out,stale/own                  Y 1
119  na      pic2  Y sub  Y trigger/away,stale/away        Y carrier
120  na      pic   Y sub  Y trigger,out                    Y
120a trigger sub
120b ^ near
120c ^ carrier
121  na      pic   Y sub  Y trigger,out                    Y
121a trigger sub
121a out 26
121b ^ near
121c ^ carrier
122  na      pic   Y all  N line                           N sub
123  na      pic   Y all  Y line                           N sub
123  na      pic   Y all  Y absent/own                     N 1
124  na      pic   N all  Y trigger,out                    N carrier
125  na      pic2  N all  Y trigger,out                    N carrier
126  na      pic2  N all  Y trigger,out                    N carrier
127  na      pic   Y all  Y trigger/own                    Y sub
128  na      pic2  Y all  Y trigger/own                    Y sub
129  na      pic2  Y all  Y trigger/away                   Y block
129  na      pic2  Y all  Y out                            Y 1
130  na      pic   Y all  Y trigger,out                    Y
130a trigger sub
130a out 26
130b ^ near
130c ^ carrier
201  perform local * *    Y line                           N sub
201  perform local * *    Y absent/own,vacant/own          N 1
201  perform local * *    Y vacant/away                    N block
201  perform local * *    Y absent/away                    Y block
202  perform local * *    Y trigger/own                    Y sub
202  perform local * *    Y out/own                        Y 1
202  perform local * *    Y trigger/away,out/away          Y block
203  perform pic   * none Y absent/own,line,vacant         N carrier
204  perform pic   * none Y absent/own,line,vacant         N carrier
205  perform pic   * none Y absent/own,line,vacant         N carrier
206  perform pic   * none Y trigger,out                    Y carrier
207  perform pic   * none Y trigger,out                    Y
207a out 26
207b ^ near
207c ^ carrier
209  perform pic   * none Y trigger,out                    Y
209a out 26
209b ^ near
209c ^ carrier
210  perform pic   * sub  N line                           N sub
211  perform pic   * sub  Y line                           N sub
212  perform pic   * sub  Y trigger/own                    Y sub
213  perform pic   * sub  Y trigger/own                    Y sub
214  perform pic   Y sub  Y trigger,out                    Y
214a out 26
214b ^ near
214c ^ carrier
215  perform pic   Y sub  Y trigger,out                    Y
215a trigger sub
215b ^ near
215c ^ carrier
216  perform pic   * all  N line                           N sub
217  perform pic   * all  N vacant                         N carrier
217  perform pic   * all  N absent/away                    N block
218  perform pic   * all  Y stale/away                     Y carrier
219  perform pic   * all,sub Y trigger,out                 Y
219a out 26
219b ^ near
219c ^ carrier
220  perform pic   * all  Y trigger/own                    Y sub
221  perform pic   * all  Y trigger,out                    Y
221a out 26
221b ^ near
221c ^ carrier
301  trigger local * *    Y line                           N sub
301  trigger local * *    Y absent/own,vacant/own          N 1
301  trigger local * *    Y absent/away,vacant/away        N block
302  trigger local * *    Y out/own,stale/own              N 1
302  trigger local * *    Y out/away,stale/away            N block
303  trigger local * *    Y line/away                      N sub
304  trigger local * *    Y trigger/own                    Y sub
304  trigger local * *    Y trigger/away                   Y block
305  trigger local * *    Y trigger                        Y
305a ^ sub
305b ^ near
305c ^ far
306  trigger pic   * none Y absent,line,vacant             N carrier
307  trigger pic   * none Y trigger                        Y carrier
308  trigger pic1  * none Y trigger                        Y
308a ^ carrier
308b ^ near
308c ^ carrier
309  trigger pic   * none * trigger                        Y carrier
310  trigger pic   * none * trigger                        Y
310a ^ carrier
310b ^ near
310c ^ carrier
311  trigger pic   * sub  Y line                           N sub
311  trigger pic   * sub  Y absent,vacant                  N carrier
312  trigger pic   * sub  Y out,stale                      N carrier
313  trigger pic1  * sub  Y trigger/own                    Y sub
314  trigger pic   * sub  Y trigger/own                    Y
314a ^ sub
314b ^ near
314c ^ carrier
315  trigger pic   * sub  Y trigger/away                   Y carrier
316  trigger pic   * sub  Y trigger/away                   Y
316a ^ sub
316b ^ near
316c ^ carrier
317  trigger pic   * all  Y line                           N sub
317  trigger pic   * all  Y absent/away                    N block
317  trigger pic   * all  Y absent/own                     N 1
318  trigger pic   * all  Y out                            N carrier
319  trigger pic   * all  Y trigger/own                    Y sub
320  trigger pic   * all  Y trigger/away                   Y block
321  trigger pic   * all  Y trigger                        Y
321a ^ sub
321b ^ near
321c ^ carrier
)";

struct UndeterminedCase {
    const char *row;
    const char *reason;
};
constexpr UndeterminedCase undeterminedOnNetCases[]{
    {"19", "It bypasses the carrier with the columns of row 18. The prose gives the carrier every triggered or "
           "ported-out number that was not dipped, so no state is left for it."},
    {"208", "It delivers to the subscriber with the columns of row 206, which goes to the carrier. The prose has no "
            "bypass under NONE."},
};

} // namespace slcr::test
