package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.grid;
import static dev.pergola.io.Imports.json;
import static dev.pergola.io.Imports.names;
import static dev.pergola.io.Imports.numbers;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the records of a JSON document are found, and what is said of the rest. */
class JsonShapesTest {
    private static ImportInfo at(String pointer) {
        return ImportInfo.create().pointer(pointer);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            [{'a':'x','b':1},{'b':2,'a':'y'}] => a|b;x|1;y|2 => ``
            {'a':'x','b':1} {'a':'y','b':2} => a|b;x|1;y|2 => ``
            {'a':'x','by':{'team':'t'}} => a|by.team;x|t => ``
            [{'a':1},{'b':2},null,{'a':4,'b':null}] => a|b;1|;|2;|;4| => ``
            [{'by':null,'n':1},{'n':2,'by':{'team':'t'}}] => by.team|n;|1;t|2 => ``
            [{'a':1}] [] [{'a':2},{'a':3}] => a;1;2;3 => ``
            [3,1,2] => value;3;1;2 => ``
            [['a','b'],['x',1],['y',2]] => a|b;x|1;y|2 => ``
            ['a','b'] ['x',1] ['y',2] => a|b;x|1;y|2 => ``
            [['a','b'],['x','p']] => a|b;x|p => advice-header-guessed
            [['x',1],['y',2]] => Column 1|Column 2;x|1;y|2 => header-missing
            [['a','b'],['x'],['y',2]] => a|b;x|;y|2 => row-short
            {'columns':['a','b'],'data':[['x','p'],['y','q']]} => a|b;x|p;y|q => ``
            {'data':[['x',1]],'fields':[{'name':'a'},{'name':'b'}]} => a|b;x|1 => ``
            {'ann':{'age':31},'bo':{'age':47}} => key|age;ann|31;bo|47 => ``
            {'2024-01-01':3,'2024-01-02':4} => key|value;2024-01-01|3;2024-01-02|4 => ``
            {'a':['x','y'],'b':[1,2]} => a|b;x|1;y|2 => ``
            {'a':['x','y'],'b':[1]} => a|b;x|1;y| => row-short
            {'a':{'0':'x','1':'y'},'b':{'0':1,'1':2}} => key|a|b;0|x|1;1|y|2 => advice-records-found
            {'lat':52,'hourly':{'h':[1,2],'t':[5,6]}} => h|t;1|5;2|6 => advice-records-found
            {'ok':true,'body':{'list':[{'a':1},{'a':2}]}} => a;1;2 => advice-records-found
            [{'total':2},[{'a':1},{'a':2}]] => a;1;2 => advice-records-found
            {'few':[{'z':1}],'many':[{'a':1},{'a':2}]} => a;1;2 => records-guessed
            {'included':[{'z':1},{'z':2}],'data':[{'a':1}]} => a;1 => records-guessed
            [{'l':[{'n':1},{'n':2}],'id':'p'},{'id':'q','l':[]}] => l.n|id;1|p;2|p;|q => list-unrolled
            [{'id':'p','l':[{'n':1}],'m':[{'n':2}]}] => id;p => column-skipped column-skipped
            [{'id':'p','tags':['u','v']},{'id':'q','tags':[]}] => id|tags;p|u, v;q| => advice-list-joined
            [{'at':[4.5,52]},{'at':[5,51]}] => at.0|at.1;4.5|52;5|51 => ``
            [{'a':1,'a':2},{'a':3}] => a|a (2);1|2;3| => column-renamed
            [{'a.b':1,'a':{'b':2},'e':3,'E':4}] => a.b|a.b (2)|e|E (2);1|2|3|4 => column-renamed column-renamed
            """)
    void eachShapeIsFound(String text, String table, String warnings) throws IOException {
        Dataset data = json(text);
        assertEquals(table, grid(data).replace('\n', ';'));
        assertEquals(warnings, String.join(" ", codes(data)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {'few':[{'z':1}],'many':[{'a':1},{'a':2}]} => /few => z;1
            {'a/b':{'~':{'*':[{'z':1}]}},'x':1} => /a~1b/~0/~2 => z;1
            {'north':[{'n':1},{'n':2}],'south':[{'n':3}]} => /* => key|n;north|1;north|2;south|3
            {'rates':{'USD':1.5,'GBP':0.5}} => /rates/* => key|value;USD|1.5;GBP|0.5
            [['p',[]],['q',[5,6]]] => /*/1 => Column 1|Column 2;p|;q|5;q|6
            [{'id':'p','tags':['u','v']}] => /*/tags => id|tags;p|u;p|v
            {'p':1,'d':[{'n':1}]} {'p':2,'d':[{'n':2}]} => /d => n;1;2
            {'p':1,'d':[{'n':1}]} {'p':2,'d':{'n':2}} => /*/d => p|d.n;1|1;2|2
            [{'a':'p','l':[]},{'a':'q','l':[{'m':[5,6],'b':'r'}]}] => /*/l/*/m => a|l.m|l.b;p||;q|5|r;q|6|r
            """)
    void aPointerNamesTheRowsAndLeavesNoDoubt(String text, String pointer, String table) throws IOException {
        Dataset data = json(text, at(pointer));
        assertEquals(table, grid(data).replace('\n', ';'));
        assertEquals(List.of(), codes(data));
    }

    @Test
    void warningsGiveThePointersThatSettleThem() throws IOException {
        assertWarns(
                json("{'x':{'few':[1]},'many':[{'a':1},{'a':2}]}"),
                "records-guessed",
                "\"/x/few\"",
                "pointer(\"/many\")");
        String orders = "{'orders':[{'id':'p','l':[{'n':1},{'n':2}]}]}";
        assertWarns(json(orders), "list-unrolled", "pointer(\"/orders/*/l\")", "pointer(\"/orders\")");
        assertWarns(json(orders, at("/orders")), "column-skipped", "pointer(\"/orders/*/l\")");
        assertEquals("id\np", grid(json(orders, at("/orders").categorical("id").strict())));
        assertMentions(
                assertThrows(ImportException.class, () -> json(orders, at("/order")))
                        .getMessage(),
                "\"/order\"",
                "\"/orders/*/l\"");
        assertMentions(
                assertThrows(ImportException.class, () -> json(orders, at("/orders/*/x")))
                        .getMessage(),
                "\"/orders/*/x\"");
        assertThrows(IllegalArgumentException.class, () -> at("orders"));
    }

    @Test
    void whatLiesBeyondTheSampleIsReadOrNamed() throws IOException {
        String text = "{'first':[" + "{'a':1},".repeat(80_000) + "{'late':2}],'second':{'x':[7,8],'y':[9,10]}}";
        Dataset first = json(text);
        assertEquals(2, first.continuous("late").get(80_000));
        assertWarns(first, "records-guessed", "/second/x");
        assertEquals("x|y\n7|9\n8|10", grid(json(text, at("/second"))));
        String columns = "{'x':[" + "1,".repeat(300_000) + "2],'y':[" + "3,".repeat(300_000) + "4]}";
        assertEquals(4, json(columns).continuous("y").get(300_000));
    }

    @Test
    void aPrometheusRangeIsARowForEachSample() throws IOException {
        Dataset data = json("""
                {'status':'success','data':{'resultType':'matrix','result':[
                 {'metric':{'__name__':'load','code':'200'},'values':[[1700000000.781,'1.250'],[1700000015,'NaN']]},
                 {'values':[[15,'+Inf']],'metric':{'code':'500','pod':'b'}}]}}""");
        assertEquals(List.of("metric.__name__", "metric.code", "metric.pod", "time", "value"), names(data));
        assertEquals(List.of("200", "200", "500"), texts(data, "metric.code"));
        assertInstanceOf(CategoricalColumn.class, data.column("metric.code"));
        assertArrayEquals(
                new double[] {1700000000781.0, 1700000015000.0, 15_000},
                data.dates("time").values().toArray());
        assertArrayEquals(new double[] {1.25, Double.NaN, Double.POSITIVE_INFINITY}, numbers(data, "value"));
        assertEquals(List.of(), codes(data));
    }

    @Test
    void otherPrometheusRepliesAreKnown() throws IOException {
        String reply = "{'status':'success','data':{'resultType':'%s','result':%s}%s}";
        Dataset vector = json(reply.formatted("vector", "[{'metric':{'job':'a'},'value':[60,'7']}]", ""));
        assertEquals(List.of("metric.job", "time", "value"), names(vector));
        assertEquals(60_000, vector.dates("time").values().get(0));
        assertArrayEquals(new double[] {7}, numbers(json(reply.formatted("scalar", "[60,'7']", "")), "value"));
        Dataset empty = json(reply.formatted("matrix", "[]", ",'warnings':['a store timed out']"));
        assertEquals("time|value", grid(empty));
        assertWarns(empty, "reply-partial", "/warnings");
        assertMentions(
                assertThrows(
                                ImportException.class,
                                () -> json("{'status':'error','errorType':'bad_data','error':'no end given'}"))
                        .getMessage(),
                "bad_data: no end given");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021", "2021Q1", "2021M01"})
    void aWorldBankReplyHasDatesAndValues(String period) throws IOException {
        String reply =
                "[{'page':1,'pages':%d,'per_page':50,'total':2},[{'country':{'id':'NA','value':'Namibia'},'date':'%s','value':2.5},{'country':{'id':'NA','value':'Namibia'},'date':'%s','value':null}]]";
        Dataset data = json(reply.formatted(1, period, period.replace("2021", "2020")));
        assertEquals(
                "country.id|country.value|date|value\nNA|Namibia|2021-01-01|2.5\nNA|Namibia|2020-01-01|", grid(data));
        assertEquals(List.of(), codes(data));
        assertWarns(json(reply.formatted(6, period, period)), "reply-partial", "1 of 6 pages");
    }

    @Test
    void aWorldBankErrorIsAnError() {
        String reply = "[{'message':[{'id':'120','key':'Invalid value','value':'No such country'}]}]";
        assertMentions(assertThrows(ImportException.class, () -> json(reply)).getMessage(), "No such country");
    }
}
